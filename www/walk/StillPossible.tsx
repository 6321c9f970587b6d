// For a short string: how many strings the decoder cannot yet tell apart.
import type { JSX } from "preact";
import type { Scene } from "../model/codec";
import { step } from "../model/position";
import { fieldOf, order, type Step, stepName } from "../model/steps";
import { useWork } from "../model/worker/queue";
import { Words } from "../text/Say";
import { scene } from "./scene";

/** The most variables for which the codec counts. */
const MAX_COUNTED = 4;

export function StillPossible(): JSX.Element | null {
  const shown = scene.value;
  if (!shown?.k || shown.k > MAX_COUNTED || step.value.chapter === "build") return null;
  // A refused codeword is no string's, so a count along the way would mislead.
  if (shown.refusal) return null;
  const now = step.value;
  return now.level || now.part === "terminal" ? <Count scene={shown} now={now} /> : null;
}

function Count({ scene: { k, codeword, levels }, now }: { scene: Scene; now: Step }): JSX.Element {
  const sent = levels.flatMap(({ facts, fields }) =>
    fields.filter(({ name }) => order({ ...now, level: facts.i, part: name }) <= order(now)),
  );
  const isLast = now.part === "terminal";
  const end = isLast
    ? codeword.length
    : (sent.at(-1)?.start ?? 0) + (sent.at(-1)?.bits.length ?? 0);
  const start = !fieldOf(now) ? end : isLast ? end - 1 : (sent.at(-1)?.start ?? 0);
  const key = `${codeword} ${k} ${stepName(now)}`;
  const counted = useWork(key, async ({ call }) => {
    const count = async (length: number) =>
      (await call("stillPossible", codeword.slice(0, length), k)).count;
    return { key, before: await count(start), count: await count(end) };
  });
  const field = start < end;
  const idle = field && counted?.before === counted?.count;
  return (
    <p class="possible">
      {counted?.key === key && (
        <Words
          of="possible"
          values={{ ...counted, field, idle, changed: field && !idle, length: 2 ** k }}
          plain
        />
      )}
    </p>
  );
}
