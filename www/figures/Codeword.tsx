// The codeword, as far as it has been written or read.
import type { JSX } from "preact";
import type { Field, FieldView, Level, Scene } from "../model/codec";
import { fieldName } from "../text/notation";
import { classes } from "../ui/classes";
import { sum, whole } from "../ui/format";
import { pure } from "../ui/pure";
import { Roving } from "../ui/Roving";
import { useFollowing } from "../ui/Scroller";
import { Variable } from "../ui/scripts";
import "./bars.css";

export type Progress = "done" | "current" | "ahead";

interface Actions {
  /** Whether the bits that lie ahead are there to be read, and not still to be written. */
  reading: boolean;
  /** Goes to a field. Without a name it is the bits that a refusal left unread. */
  visit: (name: Field | undefined, level: number | undefined) => void;
  /** What a click on a bit does, in place of that. */
  flip: ((position: number) => void) | undefined;
}

interface Props extends Actions {
  scene: Scene;
  progress: (name: Field | undefined, level: number | undefined) => Progress;
  /** The level in hand. */
  level: number | undefined;
}

export function Codeword({ scene, progress, level, ...actions }: Props): JSX.Element {
  const box = useFollowing();
  const most = scene.drawing ? 2048 : 24;
  const end = sum(scene.levels.map(({ facts }) => facts.length));
  const last = scene.refusal ? undefined : "terminal";
  return (
    <Roving label="Fields" class="codeword" element={box}>
      {scene.levels.slice(1).map((own) => {
        const { i } = own.facts;
        const states = own.fields.map(({ name }) => progress(name, i)).join();
        return (
          <Part key={i} {...actions} level={own} most={most} states={states} inHand={i === level} />
        );
      })}
      <div class="bits">
        <Runs
          {...actions}
          name={last}
          start={end}
          bits={scene.codeword.slice(end)}
          most={most}
          state={progress(last, undefined)}
        />
      </div>
    </Roving>
  );
}

interface PartProps extends Actions {
  level: Level;
  most: number;
  /** Each field's progress, joined, so that a level that a step leaves alone is not drawn again. */
  states: string;
  inHand: boolean;
}

const Part = pure(({ level: { facts, fields }, states, inHand, ...rest }: PartProps) => {
  const progress = states.split(",") as Progress[];
  const isWhole = fields.every(({ bits }, at) => !bits || progress[at] !== "ahead");
  return (
    <div class={classes("codeword-level", { current: inHand && !progress.includes("current") })}>
      <div class="bits">
        {fields.map(
          (field, at) =>
            field.bits && (
              <Runs
                key={field.name}
                {...field}
                {...rest}
                level={facts.i}
                state={progress[at] ?? "ahead"}
              />
            ),
        )}
      </div>
      <small>
        <Variable of={`S${facts.i}`} />
        {isWhole && `: ${whole(facts.length)}`}
      </small>
    </div>
  );
});

interface RunsProps extends Actions, Pick<FieldView, "start" | "bits"> {
  name: Field | undefined;
  runs?: FieldView["runs"];
  level?: number;
  most: number;
  state: Progress;
}

const Runs = pure(
  ({ name, start, bits, runs, level, most, state, reading, visit, flip }: RunsProps) => {
    const shown = bits.slice(0, most);
    const where = `${level ? `level ${level}, ` : ""}${name ? fieldName(name) : "unread"}`;
    const isCut = state !== "ahead" && runs?.length && shown === bits;
    const isHidden = state === "ahead" && !reading;
    const pieces: FieldView["runs"] = flip
      ? [...shown].map((bits) => ({ bits }))
      : isCut
        ? runs
        : [{ bits: isHidden ? "·".repeat(shown.length) : shown }];
    const wholeMark = !flip && !isHidden && level && !runs?.length ? `${name}.${level}` : undefined;
    const click = ({ target, currentTarget }: Event) => {
      const at = [...(currentTarget as Element).children].indexOf(target as Element);
      if (!flip) visit(name, level);
      else if (pieces[at]) flip(start + at);
    };
    // Hundreds of real buttons would cost far more to draw.
    const piece = { role: "button" as const, tabIndex: -1 };
    const field = { role: "group" as const, title: where, onClick: click };
    return (
      <span
        class={classes("codeword-field", state)}
        data-field={state === "ahead" ? undefined : name}
        {...field}
      >
        {shown &&
          pieces.map(({ bits, symbol = wholeMark }, at) => (
            <span key={at} data-mark={symbol} {...piece}>
              {bits}
            </span>
          ))}
        {shown !== bits && <small>+{whole(bits.length - shown.length)}</small>}
      </span>
    );
  },
);
