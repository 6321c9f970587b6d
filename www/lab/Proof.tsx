// Both sides of each step of the theorem's proof, for the current sample.
import type { JSX } from "preact";
import { Say, Words } from "../text/Say";
import { decimal } from "../ui/format";
import { Scroller } from "../ui/Scroller";
import { current, currentK, experiment, type Point } from "./sweep";

const STEPS = ["codeword", "lemmaThree", "entries", "worstCase", "conclusion"] as const;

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
  const steps = STEPS.map((name) => {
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
  return <Say of="proof" values={{ ...values, steps: <ol>{steps}</ol> }} />;
}
