// The Why chapter's figures, on the paper's string.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Linked, Marks } from "../figures/marks";
import { BiasSlider, KSlider } from "../figures/sliders";
import type { WalkView, Why } from "../model/codec";
import { kept } from "../model/kept";
import { PAPER } from "../model/kinds";
import { biasAt } from "../model/why";
import type { Task } from "../model/worker/job";
import { useWork } from "../model/worker/queue";
import { Figure } from "../stage/Figure";
import type { Action } from "../stage/frame";

type Part = "goal" | "blocks" | "pieces" | "price" | "few" | "total";

let worked: { walk: WalkView; facts: Why } | undefined;

async function work({ call, ask }: Task): Promise<typeof worked> {
  worked ??= {
    walk: await ask("walk", await call("parseInput", PAPER)),
    facts: await ask("why", { options: {}, source: { coin: 0.5 } }, PAPER),
  };
  return worked;
}

/** Its frame has a fixed height, so the text does not move when the numbers arrive. */
export function Proving({ part }: { part: Part }): JSX.Element {
  const { walk, facts } = useWork("", work) ?? worked ?? {};
  const [bias, chosenK] = [kept("learn bias", 50), kept("learn k", 12)];
  const [hundredths, k] = [
    part === "price" ? bias.value : 50,
    part === "few" ? chosenK.value : facts?.k,
  ];
  const why = useMemo(
    () => facts && { facts, bias: hundredths / 100, k: k ?? facts.k, isPicture: false },
    [facts, hundredths, k],
  );
  const marks = useMemo(() => new Marks(signal(walk?.scene)), [walk]);
  const drag = (action: Action) => {
    if (action.type === "drag") bias.value = biasAt(action.part);
    return action.type === "drag";
  };
  return (
    <figure class={`proving-figure wider ${part}`}>
      <Linked marks={marks}>
        {walk?.scene && (
          <Figure
            scene={walk.scene}
            summary={walk.summary}
            why={why}
            layers="tape diagram"
            step={{ chapter: "why", part }}
            onAction={drag}
            fills
          />
        )}
      </Linked>
      {part === "price" && (
        <BiasSlider value={bias.value} onChange={(value) => (bias.value = value)} />
      )}
      {part === "few" && (
        <KSlider value={chosenK.value} onChange={(value) => (chosenK.value = value)} />
      )}
    </figure>
  );
}
