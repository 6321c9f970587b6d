import type { JSX } from "preact";

interface SliderProps {
  name: string;
  label: string;
  text: string;
  value: number;
  max: number;
  onChange: (value: number) => void;
}

/** A whole number from 1 to `max`, with its `name` and its `text` beside it. */
export function Slider({ name, label, text, value, max, onChange }: SliderProps): JSX.Element {
  return (
    <span class="slider">
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        min={1}
        max={max}
        value={value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      <span>
        {name} = {text}
      </span>
    </span>
  );
}
