// What can be changed on a step of the Why chapter: the coin, the source or k.
import type { JSX } from "preact";
import { BiasSlider, KSlider } from "../figures/sliders";
import { step } from "../model/position";
import { sourceSpelling } from "../model/sourceSpelling";
import { bias, chosenK, SOURCES, source } from "../model/why";
import { Select } from "../ui/controls";
import { show } from "./scene";

export function WhyTools(): JSX.Element | null {
  const shown = step.value.chapter === "why" && show.value?.why;
  if (!shown) return null;
  switch (step.value.part) {
    case "price":
      return shown.facts.coins ? (
        <BiasSlider value={bias.value} onChange={(value) => (bias.value = value)} />
      ) : null;
    case "few":
      return <KSlider value={shown.k} onChange={(value) => (chosenK.value = value)} />;
    case "states":
    case "total":
      return <SourceChoice />;
    default:
      return null;
  }
}

function SourceChoice(): JSX.Element {
  const spelt = sourceSpelling.format(source.value);
  const options = Object.entries(SOURCES).map(
    ([name, each]) => [sourceSpelling.format(each), name] as const,
  );
  const own = options.some(([text]) => text === spelt) ? [] : [[spelt, "as in the link"] as const];
  const choose = (text: string) => (source.value = sourceSpelling.parse(text) ?? source.value);
  return (
    <Select named label="Source" options={[...options, ...own]} value={spelt} onChange={choose} />
  );
}
