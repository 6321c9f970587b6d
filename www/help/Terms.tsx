import type { JSX } from "preact";
import { Prose } from "../ui/Prose";

export type Term = [name: string, meaning: string];

export function Terms({ terms }: { terms: Term[] }): JSX.Element {
  return (
    <dl class="help-terms">
      {terms.map(([name, meaning]) => (
        <div key={name}>
          <dt>
            <Prose>{name}</Prose>
          </dt>
          <dd>
            <Prose>{meaning}</Prose>
          </dd>
        </div>
      ))}
    </dl>
  );
}
