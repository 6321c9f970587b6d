// What stands beside a question: its diagram and its rule.
import type { JSX } from "preact";
import { Recipe } from "../figures/Given";
import { Figure } from "../stage/Figure";
import { Say, Words } from "../text/Say";
import { Check } from "../ui/controls";
import { Scroller } from "../ui/Scroller";
import { type Posed, withoutDiagram, withWaypoints } from "./state";

export function Reference({
  question: { scene, kind, level, part, name },
}: {
  question: Posed;
}): JSX.Element {
  const isGuided = part.startsWith("Level");
  const hasRuleOfItsOwn = !isGuided || kind === "write";
  const empty = scene.levels[level - 1]?.fields.filter(({ bits }) => !bits) ?? [];
  return (
    <Scroller class="panel stack reference" aria-label="Diagram and rule">
      {isGuided && (
        <div class="cluster">
          <Check value={withoutDiagram.value} onChange={(on) => (withoutDiagram.value = on)}>
            <Words of="practice.bare" plain />
          </Check>
          {!withoutDiagram.value && (
            <Check value={withWaypoints.value} onChange={(on) => (withWaypoints.value = on)}>
              <Words of="practice.waypoints" plain />
            </Check>
          )}
        </div>
      )}
      {isGuided && !withoutDiagram.value && (
        <Figure scene={scene} layers="diagram variables" classic={!withWaypoints.value} />
      )}
      {(kind === "decode" || kind === "number") && (
        <Figure scene={scene} layers="diagram variables" rowsKnown={level - 1} />
      )}
      <Say of={hasRuleOfItsOwn ? `rule.${name === "find" ? name : kind}` : kind} />
      {kind === "write" && <Say of={withoutDiagram.value ? "rule.number" : "rule.classic"} />}
      {(name === "codeword" || name === "find") && <Recipe />}
      {!hasRuleOfItsOwn && empty.length > 0 && (
        <details>
          <summary>
            <Words of="practice.fewer" values={{ level }} plain />
          </summary>
          {empty.map(({ name, whyEmpty }) => (
            <Say
              key={name}
              of="practice.empty"
              values={{ field: { field: name }, why: { key: `empty.${whyEmpty}`, values: {} } }}
            />
          ))}
        </details>
      )}
    </Scroller>
  );
}
