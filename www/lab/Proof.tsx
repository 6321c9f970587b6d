// Both sides of each step of the theorem's proof, for the current sample.
import type { ComponentChildren, JSX } from "preact";
import type { Inequality, Proof } from "../../pkg/bddzip.js";
import { decimal, whole } from "../ui/format";
import { Var } from "../ui/math";
import { current, currentK, experiment, type Point } from "./sweep";

export function ProofView(): JSX.Element {
  const point = current.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="panel lab-sheet lab-proof" aria-labelledby="lab-proof" tabIndex={0}>
      <h3 id="lab-proof">The proof, on the sample with k&nbsp;=&nbsp;{currentK.value}</h3>
      {!point ? (
        <p class="muted">The sweep has not reached this sample yet.</p>
      ) : !point.proof ? (
        <p class="note">
          This sample is constant, so it is not in S(dyadic) and the theorem says nothing about it.
          Its diagram is one terminal and its codeword is empty. Try a larger k or another seed.
        </p>
      ) : (
        <Steps point={point} proof={point.proof} s={experiment.value?.info.states.length ?? 1} />
      )}
    </section>
  );
}

function Steps({ point, proof, s }: { point: Point; proof: Proof; s: number }): JSX.Element {
  const { codeword, lemmaThree, entries, worstCase, conclusion } = proof;
  const k = point.foldedK;
  const sum = (
    <>
      Σ|
      <Var of="S" sub="i" />|
    </>
  );
  const one = (
    <>
      <i>H</i>(<Var of="π" sup={1} />)
    </>
  );
  const two = (
    <>
      <i>H</i>(<Var of="π̃" sup={2} />)
    </>
  );
  const worst = (
    <>
      <span>
        2
        <sup>
          <i>k</i>
        </sup>
      </span>
      (2 + <Var of="ε" sub="k" />
      )/<i>k</i>
    </>
  );
  return (
    <>
      {k < point.k && (
        <p class="note">
          This sample has equal halves, so it is not in S(dyadic). It folds to k = {k}, and <i>G</i>{" "}
          is the diagram of what is left. The steps hold all the same.
        </p>
      )}
      <ol>
        <Step
          name="The codeword"
          sides={codeword}
          left="|σ|"
          right={
            <>
              4 {sum} + Σ(⌈{one}⌉ + ⌈{two}⌉)
            </>
          }
          working={`4 · ${whole(entries.left)} + ${whole(proof.arrangementLength)}`}
        >
          Apart from the two arrangements (the Type I and II orders), the codeword σ takes at most
          four bits for each entry.
        </Step>
        <Step
          name="Lemma 3"
          sides={lemmaThree}
          left={
            <>
              Σ({one} + {two})
            </>
          }
          right={
            <>
              ({sum} − 1) log₂ <i>s</i> − log₂ λ(<i>x</i>)
            </>
          }
          working={`${whole(entries.left - 1)} · log₂ ${s} + ${decimal(-proof.log2Lambda, 1)}`}
        >
          The arrangements cost little more than the ideal. Here λ(<i>x</i>) is the probability of{" "}
          <i>x</i> from the best starting state, so that μ ≤ λ and{" "}
          <span class="lab-whole">
            |λ| ≤ <i>s</i>
          </span>
          .
        </Step>
        <Step
          name="The entries"
          sides={entries}
          left={sum}
          right={
            <>
              |<i>V</i>(<i>G</i>′)| + |<i>V</i>(<i>G</i>)|
            </>
          }
          working={`${whole(point.quasiReducedVertices)} + ${whole(point.vertices)}`}
        >
          Each distinct block is a vertex of <i>G</i>′ and gives one entry, and one more if it is in
          the diagram <i>G</i>: the gap is always 3.
        </Step>
        <Step
          name="Liaw and Lin"
          sides={worstCase}
          left={
            <>
              |<i>V</i>(<i>G</i>′)|
            </>
          }
          right={worst}
          working={`${whole(2 ** k)} · ${decimal(2 + proof.epsilon, 3)}… / ${k}`}
        >
          The right side is the worst case at this <i>k</i>, which makes <Var of="ε" sub="k" /> ={" "}
          {decimal(proof.epsilon, 3)}. With the step before, this is Lemma 4.
        </Step>
        <Step
          name="The theorem"
          sides={conclusion}
          left={
            <>
              |σ| + log₂ μ(<i>x</i>)
            </>
          }
          right={
            <>
              (4 + log₂ <i>s</i>) · 2 · {worst}
            </>
          }
          working={`(4 + log₂ ${s}) · 2 · ${whole(worstCase.right)}`}
        >
          Divide by <i>n</i> and put <Var of="ε" sub="k" /> = 0 to get the leading term, (16 + 4
          log₂ <i>s</i>)/<i>k</i>.
        </Step>
      </ol>
      <p class="lab-sentence">
        The first step has ⌈<i>H</i>⌉ where Lemma 3 has <i>H</i>, which the paper passes over. No
        harm is done: the slack in 4 {sum} always covers the rounding.
      </p>
    </>
  );
}

interface StepProps {
  name: string;
  sides: Inequality;
  left: ComponentChildren;
  right: ComponentChildren;
  /** The right side with the sample's numbers put in. */
  working: string;
  children: ComponentChildren;
}

function Step({ name, sides, left, right, working, children }: StepProps): JSX.Element {
  const sign = sides.holds ? "≤" : ">";
  return (
    <li>
      <div>
        <h4>
          {name}{" "}
          <span class={sides.holds ? "lab-holds" : "lab-fails"}>
            {sides.holds ? "✓ holds" : "✗ fails"}
          </span>
        </h4>
        <p class="lab-sentence">{children}</p>
      </div>
      <div class="lab-sides">
        <p class="lab-formula">
          <span>{left}</span> <span>≤</span> <span>{right}</span>
        </p>
        <p>
          <b>{decimal(sides.left, 1)}</b> <span>{sign}</span>{" "}
          <span>
            <b>{decimal(sides.right, 1)}</b> <small>= {working}</small>
          </span>
        </p>
        <meter
          aria-label="The left side as a share of the right"
          value={sides.left}
          max={sides.right}
        />
      </div>
    </li>
  );
}
