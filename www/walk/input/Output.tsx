// The choice among a source's outputs.
import type { JSX } from "preact";
import type { InputError } from "../../model/codec";
import { content, options, output } from "../../model/source";
import { useWork } from "../../model/worker/queue";
import { plainly, Select } from "../../ui/controls";

export function Output({
  names,
  chosen,
}: {
  names: string[];
  chosen: string | undefined;
}): JSX.Element | false {
  return (
    names.length > 1 && (
      <Select
        named
        label="Output"
        options={plainly(names)}
        value={chosen}
        onChange={(name) => (output.value = name)}
      />
    )
  );
}

/** Where one output is too large, another may not be. */
export function OtherOutput({ of }: { of: InputError }): JSX.Element {
  const names = useWork(of, ({ ask }) => ask("outputs", options.value, content())) ?? [];
  return <Output names={names} chosen={output.value ?? names.at(-1)} />;
}
