// A drawing on a stage, with the rows' labels held at its left edge.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Drawing, Labels, Scene } from "../model/codec";
import { isTall, turnAt, twigAt } from "../model/path";
import { classes } from "../ui/classes";
import { IconButton } from "../ui/Icon";
import { pure } from "../ui/pure";
import { Roving } from "../ui/Roving";
import { Variable } from "../ui/scripts";
import {
  aim,
  HEADROOM,
  type Stage,
  type Subject,
  scales,
  useStage,
  useZoom,
  type Zoom,
} from "./camera";
import { useMarks } from "./marks";
import { type EdgeProps, Edges, edgesOf, Nodes } from "./rows";
import "./diagram.css";

interface Props {
  scene: Scene;
  /** The scene's own, unless a part of it is given. */
  drawing?: Drawing;
  labels: Labels;
  classic?: boolean;
  /** The last level that is drawn at all. */
  known?: number;
  /** The first and last level in hand. The view follows them, and later ones are faint. */
  band?: [number, number] | undefined;
  hidesValues?: boolean;
  /** Whether the rows are labelled Sᵢ, and not just i. */
  sequences?: boolean;
  /** Shows the tree, merged from this level down; 0 once the waypoints' tests are dropped too. */
  mergedFrom?: number | undefined;
  /** The level whose blocks wear their marks. */
  marked?: number | undefined;
  /** Whether it fills its panel, and pans and zooms. Otherwise it takes the height that it needs. */
  movable?: boolean;
}

const ZOOM_STEP = 1.5;
/** A tall diagram is cropped anyway, so its rows leave room for a straight edge to show. */
const [ROW, TALL_ROW] = [38, 48];

export function Diagram(props: Props): JSX.Element {
  const { scene, drawing = scene.drawing as Drawing, movable = false } = props;
  const surface = useRef<HTMLDivElement>(null);
  const [stage, zoom] = [useStage(surface), useZoom(surface, movable)];
  // The keyboard, or a click in a table, may choose a node that is out of sight.
  const reveal = (target: unknown) => {
    if (!(target instanceof SVGElement) || !surface.current) return;
    const [box, node] = [surface.current.getBoundingClientRect(), target.getBoundingClientRect()];
    const [x, y] = [box.x + box.width / 2 - node.x, box.y + box.height / 2 - node.y];
    if (2 * Math.abs(x) > box.width || 2 * Math.abs(y) > box.height) zoom.panBy(x, y);
  };
  const pinned = useMarks().pinned.value;
  useEffect(
    () => reveal(pinned && surface.current?.querySelector(`[data-mark="${pinned}"]`)),
    [pinned],
  );
  // The rows of a tall diagram have longer numbers, and a tool's variables have longer names.
  const tall = isTall(scene);
  const wordy = scene.variables.some((name) => name.length > 4);
  const height = movable ? undefined : `${(drawing.height + HEADROOM) / 16}rem`;
  return (
    <div class={classes("diagram", { movable, tall, wordy })} style={{ height }}>
      <Roving
        label="Diagram"
        class="stage"
        element={surface}
        onFocusIn={({ target }) => reveal(target)}
      >
        {stage && <Picture {...props} drawing={drawing} stage={stage} zoom={zoom} />}
      </Roving>
    </div>
  );
}

function Picture(props: Props & { drawing: Drawing; stage: Stage; zoom: Zoom }): JSX.Element {
  const { scene, drawing, stage, zoom, band, mergedFrom, marked } = props;
  const { classic = false, known = Infinity, hidesValues = false, sequences = false } = props;
  const tree = mergedFrom === undefined ? undefined : scene.tree;
  const isMerged = (level: number) => !tree || level >= (mergedFrom ?? 0);
  const labelsOf = (level: number) =>
    level === marked && props.labels !== "block" ? "mark" : props.labels;

  const tall = drawing === scene.drawing && isTall(scene);

  const subject = useMemo((): Subject => {
    const width = (tree ?? drawing).width;
    const faces = drawing.rows.map(({ level, nodes }) =>
      nodes.map(({ faces }) => faces[labelsOf(level)].width),
    );
    const overhangs = drawing.rows.flatMap(({ nodes }, at) =>
      nodes.map(({ x }, place) => (faces[at]?.[place] ?? 0) / 2 - Math.min(x, drawing.width - x)),
    );
    const crowding = drawing.rows.map(({ level, pitch }, at) => {
      const distance = isMerged(level) ? pitch : width / 2 ** (level - 1);
      return (Math.max(labelsOf(level) === "block" ? 0 : 36, ...(faces[at] ?? [])) + 3) / distance;
    });
    const firstMerged = drawing.rows.findIndex(({ level }) => isMerged(level));
    const margin = Math.max(18, ...overhangs) + 8;
    return { drawing, width, margin, crowding, firstMerged, rowHeight: tall ? TALL_ROW : ROW };
  }, [drawing, tree, mergedFrom, marked, props.labels]);

  // A tall diagram would be all dots if it were shown whole.
  const { looking } = useMarks();
  const inView = band ?? (tall ? [looking.value, looking.value + 1] : undefined);
  const aimed = aim(subject, stage, inView);
  useLayoutEffect(zoom.reset, [aimed.x, aimed.y, aimed.sx, aimed.sy]);
  const { k, ...pan } = zoom.moved.value;
  const [x, y, sx, sy] = [pan.x + k * aimed.x, pan.y + k * aimed.y, k * aimed.sx, k * aimed.sy];
  const sizes = scales(subject, stage, { x, y, sx, sy });
  const cropped = subject.width * sx > stage.width || drawing.height * sy > stage.height;
  const rows = drawing.rows.filter(({ level }) => level <= known);
  const edges = rows.map(({ level }, at): EdgeProps => {
    const merges = Number(isMerged(level)) + Number(isMerged(level + 1)) + Number(mergedFrom === 0);
    // Only a classic edge can reach past the next row.
    return {
      drawing,
      at,
      classic,
      tree,
      reach: Math.min(known - level, classic ? 1e9 : 1),
      stage: merges,
    };
  });
  const dot = (at: number) =>
    Math.max(1, Math.min((14 * sx) / (subject.crowding[at] ?? 1), 6 * stage.full));
  const heights = band?.map((level) => drawing.rows.find((row) => row.level === level)?.y ?? 0);
  const [top = 0, bottom = 0] = heights?.map((height) => y + height * sy) ?? [];

  return (
    <div
      class={classes("picture", { cropped, plain: !cropped && k === 1 && sizes.every(Boolean) })}
    >
      {band && <div class="band" style={{ top: `${top}px`, height: `${bottom - top}px` }} />}
      <Gutter
        scene={scene}
        drawing={drawing}
        y={y}
        sy={sy}
        full={stage.full}
        sequences={sequences}
      />
      <svg role="presentation" viewBox={`0 0 ${stage.width} ${stage.height}`}>
        <g transform={`translate(${x} ${y})`} class={classes({ collapsing: !!tree })}>
          <g transform={`scale(${sx} ${sy})`} class="edges">
            <Forward scene={scene} rows={edges} />
            {rows.map(({ level }, at) => (
              <g
                key={level}
                class={classes({
                  faint: !tree && band && level >= band[1],
                  fine: !sizes[at] || !sizes[at + 1],
                })}
              >
                <Edges
                  {...(edges[at] as EdgeProps)}
                  far={subject.width * sx > stage.width ? (0.6 * stage.width) / sx : Infinity}
                />
              </g>
            ))}
          </g>
          {rows.map((row, at) => (
            <g
              key={row.level}
              transform={`translate(0 ${row.y * sy})`}
              class={classes({ faint: !tree && band && row.level > band[1] })}
            >
              <Nodes
                {...{ drawing, at, classic, tree, hidesValues, sx }}
                labels={labelsOf(row.level)}
                merged={isMerged(row.level)}
                dropped={!mergedFrom}
                scale={sizes[at] ?? 0}
                dot={sizes[at] ? 0 : dot(at)}
              />
            </g>
          ))}
        </g>
      </svg>
      {props.movable && <ZoomButtons zoom={zoom} />}
    </div>
  );
}

/** The edges of the marked vertex, or the path to the marked bit. The others give way to them. */
function Forward({ scene, rows }: { scene: Scene; rows: EdgeProps[] }): JSX.Element | null {
  const marked = useMarks().meaning.value;
  if (!marked || marked.field) return null;
  const { symbols, position } = marked;
  const chosen = rows.flatMap((row) => {
    const level = row.drawing.rows[row.at]?.level ?? 1;
    return edgesOf(row).filter(({ from, to, kind }, index) => {
      if (position === undefined) return symbols[0] === from || symbols[0] === to;
      if (row.tree) return index === twigAt(scene, position, level);
      return (
        symbols[level - 1] === from && kind !== (turnAt(scene, position, level) ? "zero" : "one")
      );
    });
  });
  return (
    <g class="forward">
      {chosen.map(({ kind, curves }, index) => (
        <path key={index} class={`edge ${kind}`} d={curves.join("")} />
      ))}
    </g>
  );
}

type GutterProps = { scene: Scene; drawing: Drawing; sequences: boolean } & Record<
  "y" | "sy" | "full",
  number
>;

const Gutter = pure(({ scene, drawing, y, sy, full, sequences }: GutterProps) => {
  // Where the rows are closer than a line of text, only some are labelled.
  const every = Math.ceil((22 * full * (drawing.rows.length - 1)) / (drawing.height * sy)) || 1;
  return (
    <div class="gutter" aria-hidden="true">
      {drawing.rows.map(({ level, y: own }, at) => {
        const variable = scene.variables[level - 1];
        return (
          at % every === 0 && (
            <div key={level} style={{ top: `${y + own * sy}px` }}>
              <span>{sequences ? <Variable of={`S${level}`} /> : level}</span>
              <span title={variable}>{variable && <Variable of={variable} />}</span>
            </div>
          )
        );
      })}
    </div>
  );
});

/** CSS keeps these out of sight while the whole diagram can be read. */
function ZoomButtons({ zoom }: { zoom: Zoom }): JSX.Element {
  return (
    <div class="zoom">
      <IconButton name="plus" label="Zoom in" onClick={() => zoom.zoomBy(ZOOM_STEP)} />
      <IconButton name="minus" label="Zoom out" onClick={() => zoom.zoomBy(1 / ZOOM_STEP)} />
      <IconButton name="fit" label="Fit" onClick={zoom.reset} />
    </div>
  );
}
