// Both sides of each step of the theorem's proof, for the current sample.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { presenting } from "../model/frame";
import { biasOf, openWhy } from "../model/why";
import { Job } from "../model/worker/job";
import { Say, Words } from "../text/Say";
import { decimal } from "../ui/format";
import { Scroller } from "../ui/Scroller";
import { LINE_NAMES, type LineName, line } from "./settings";
import { current, currentK, experiment, type Point, unpack } from "./sweep";

/** The step of the Walk's Why chapter that explains each line. */
const EXPLAINED_IN = {
  codeword: "goal",
  lemmaThree: "states",
  entries: "few",
  worstCase: "few",
  conclusion: "total",
} as const;

export function ProofView(): JSX.Element {
  const point = current.value;
  return (
    <Scroller class="panel lab-sheet lab-proof" aria-labelledby="lab-proof">
      <h3 id="lab-proof">The proof, on the sample with k&nbsp;=&nbsp;{currentK.value}</h3>
      {point?.proof ? (
        <Steps point={point} proof={point.proof} />
      ) : (
        <Say of={point ? "proof.constant" : "lab.unreached"} />
      )}
    </Scroller>
  );
}

function Steps({
  point,
  proof,
}: {
  point: Point;
  proof: NonNullable<Point["proof"]>;
}): JSX.Element {
  const { foldedK: k, vertices, quasiReducedVertices } = point;
  const values = {
    ...{ k, n: 2 ** k, vertices, quasiReducedVertices, folded: k < point.k },
    ...{ epsilon: proof.epsilon, factor: 2 + proof.epsilon, lambda: decimal(-proof.log2Lambda, 1) },
    ...{ entries: proof.entries.left, later: proof.entries.left - 1, worst: proof.worstCase.right },
    arrangements: proof.arrangementLength,
    s: experiment.value?.info.states.length ?? 1,
  };
  const shown = presenting.value ? [line.value] : LINE_NAMES;
  const steps = shown.map((name) => {
    const { left, right, holds } = proof[name];
    return (
      <li key={name}>
        <div>
          <Say
            of={`proof.${name}`}
            values={{
              ...values,
              verdict: <span class={holds ? "good" : "bad"}>{holds ? "✓ holds" : "✗ fails"}</span>,
            }}
          />
          <WhyLink name={name} />
        </div>
        <div class="lab-sides">
          <Say of={`proof.${name}.sides`} />
          <p>
            <b>{decimal(left, 1)}</b> {holds ? "≤" : ">"} <b>{decimal(right, 1)}</b>{" "}
            <small>
              = <Words of={`proof.${name}.working`} values={values} plain />
            </small>
          </p>
          <meter aria-label="The left side as a share of the right" value={left} max={right} />
        </div>
      </li>
    );
  });
  const isLast = shown.includes("conclusion");
  return <Say of="proof" values={{ ...values, isLast, steps: <ol>{steps}</ol> }} />;
}

const sampler = new Job();

function WhyLink({ name }: { name: LineName }): JSX.Element | null {
  // A sample that arrives late must not take the user away from whatever they turned to.
  useEffect(
    () => () => void (sampler.busy.value && sampler.cancel()),
    [experiment.value, currentK.value],
  );
  if (!experiment.value) return null;
  const { source, seed } = experiment.value;
  // A coin has no state to be unsure of, so its Lemma 3 is complete one step sooner.
  const part = name === "lemmaThree" && biasOf(source) ? "price" : EXPLAINED_IN[name];
  // A long sample is not kept, so it is drawn again from its seed.
  const open = () =>
    sampler.run(async ({ call }) => {
      const bits =
        current.value?.bits ?? unpack(await call("sampleSource", source, seed, currentK.value));
      openWhy(bits, source, part);
    });
  return (
    <button type="button" class="link" onClick={open}>
      <Words of={`proof.${name}.why`} plain />
    </button>
  );
}
