// The two numbers that a reader can change in the figures of Why.
import type { JSX } from "preact";
import { MAX_K } from "../model/why";
import { Slider } from "../ui/Slider";

interface Props {
  value: number;
  onChange: (value: number) => void;
}

/** Its `value` is the coin's probability of a 1, in hundredths. */
export function BiasSlider(props: Props): JSX.Element {
  const text = (props.value / 100).toFixed(2);
  return (
    <Slider name="P(1)" label="The coin’s probability of a 1" text={text} max={99} {...props} />
  );
}

export function KSlider(props: Props): JSX.Element {
  return <Slider name="k" label="k" text={String(props.value)} max={MAX_K} {...props} />;
}
