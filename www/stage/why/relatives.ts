// The diagram as a grammar, with each rule on its vertex's row, and LZ78's phrases beneath the pieces.
import type { Block, Level } from "../../model/codec";
import { count } from "../../ui/format";
import { columnsOf, LABEL, leastCell } from "../columns";
import { inTurn } from "../frame";
import { type Context, levelsOf } from "../layer";
import { bands } from "../layers/bands";
import { diagram, nodeKey } from "../layers/diagram";
import { widths } from "../layers/sizes";
import { layoutOf } from "../layout";
import { BODY } from "../metrics";
import type { WhyShow } from "../show";
import { write } from "./board";
import { lineName, piecesOfX, rulerOf, strip } from "./strip";

/** The height of the two strings and their counts. */
const STRINGS = 104;
const ARROW = 20;

export function relatives(bare: Context, { facts }: WhyShow): Context {
  const { frame, show, room, camera } = bare;
  const { top, bottom: end } = bare.layout;
  const { drawn, lz78 } = facts;
  const bottom = end - (drawn ? STRINGS : 48);
  const layout = layoutOf(
    show,
    room,
    camera,
    columnsOf({ ...show, layers: { ...show.layers, variables: false } }, room.width),
    [top, bottom],
  );
  const context = { ...bare, layout };
  for (const layer of [bands, diagram, widths, grammar]) layer(context);

  // These lie beneath the rows, and so are on a plane that does not scroll.
  const board = {
    pen: (name: string | number, y: number) => frame.pen("string", `why ${name}`, y),
  };
  const ruler = drawn && rulerOf(drawn, room.width);
  const say = (key: string, y: number, text: string) =>
    write(board.pen(key, bottom + y), key, ruler?.left ?? 6, 0, text, {
      size: BODY,
      entrance: { beat: 1 },
    });
  const ours = `This code: ${count(facts.quasiReducedVertices - 1, "piece")}, ${count(facts.codewordLength, "bit")}`;
  const theirs = !lz78
    ? "LZ78 needs the string written out, so it is left out"
    : show.isAsking
      ? "LZ78: ?"
      : `LZ78: ${count(lz78.phrases, "phrase")}, ${count(lz78.length, "bit")}`;
  say("ours", 10, ours);
  say("theirs", drawn ? STRINGS - 10 : 32, theirs);
  if (!drawn || !ruler) return context;
  piecesOfX(board, ruler, drawn, bottom + 35);
  if (show.isAsking) return context;
  const pen = board.pen("LZ78", bottom + 69);
  lineName(pen, "name of LZ78", ruler, "LZ78");
  let end78 = 0;
  const phrases = drawn.lz78.phrases.map((length, at, all) => {
    const entrance = { beat: 1.5 + inTurn(at, all.length, 2), beats: 0.3 };
    return { start: (end78 += length) - length, length, kind: "first" as const, entrance };
  });
  strip(pen, "phrase", { ...ruler, isDense: ruler.isDense || phrases.length > 200 }, phrases);
  return context;
}

/** The rule of each vertex. All of a rule carries the vertex's mark, so the two light up together. */
function grammar({ frame, show: { scene }, room, layout }: Context): void {
  if (!scene) return;
  const left = layout.sequence.left - LABEL + 4;
  for (const i of levelsOf(layout.textRows)) {
    const [level, below] = [scene.levels[i - 1] as Level, scene.levels[i]];
    const cell = leastCell(below ?? level, scene.k);
    const each = 3 * cell + ARROW + 18;
    const pen = frame.pen("sequences", `rules ${i}`, layout.textRows.y(i));
    const vertices = level.row.filter(({ symbol }) => !symbol.includes("^"));
    const fitting = Math.floor((room.width - left + 14) / each);
    const shown = vertices.length > fitting ? Math.floor((room.width - left - 80) / each) : fitting;
    vertices.slice(0, shown).forEach((block: Block, at) => {
      const { symbol, halves, bits } = block;
      const [x, key] = [left + at * each, `rule ${symbol}`];
      const entrance = { beat: 0.9, beats: 0.5 };
      const from = scene && nodeKey(scene, i, level.row.indexOf(block));
      const tile = { type: "symbol", y: 0, width: cell, mark: symbol } as const;
      pen({
        ...tile,
        key,
        x: x + cell / 2,
        symbol,
        label: `the rule of ${symbol}`,
        entrance: { beat: 0, from },
      });
      write(pen, `${key} arrow`, x + cell + ARROW / 2, 0, "→", {
        anchor: "middle",
        class: "quiet",
        entrance,
      });
      const right = (side: number) => x + ARROW + (1.5 + side) * cell;
      if (!halves)
        pen({
          type: "bits",
          key: `${key} bit`,
          x: right(0),
          y: 0,
          bits,
          size: 17,
          width: cell,
          mark: symbol,
          entrance,
        });
      halves?.forEach((place, side) => {
        pen({
          ...tile,
          key: `${key} ${side}`,
          x: right(side),
          symbol: below?.row[place]?.symbol,
          entrance,
        });
      });
    });
    if (vertices.length > shown)
      write(pen, `more rules ${i}`, left + shown * each, 0, `+ ${vertices.length - shown} more`, {
        size: BODY - 1,
        class: "quiet",
      });
  }
}
