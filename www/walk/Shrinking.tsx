// The overview's offer of strings that the code makes shorter.
import type { JSX } from "preact";
import { SHRINKING } from "../model/examples";
import { remember } from "../model/link";
import { loadExample } from "../model/source";
import { Words } from "../text/Say";

export function Shrinking(): JSX.Element {
  return (
    <span class="shrinking">
      {SHRINKING.map((example) => {
        const choose = () => {
          remember();
          loadExample(example);
        };
        return (
          <button key={example.name} type="button" class="link" onClick={choose}>
            <Words of={`shrinking.${example.name}`} plain />
          </button>
        );
      })}
    </span>
  );
}
