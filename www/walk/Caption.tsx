// Beneath the diagram: what is marked, or else how to read the picture.
import type { JSX } from "preact";
import type { Meaning } from "../figures/marks";
import { roughly } from "../model/amounts";
import type { Block, Level, Phrase, Scene } from "../model/codec";
import { bare, bitAt, isTall, turnAt } from "../model/path";
import { Words } from "../text/Say";
import { abridged, whole } from "../ui/format";
import {
  bitsKnown,
  isClassic,
  marks,
  mergedFrom,
  named,
  rowsKnown,
  scene,
  terminalsKnown,
  traced,
} from "./scene";

/** `otherwise` says why the diagram is not drawn whole. */
export function Caption({ otherwise }: { otherwise: string | undefined }): JSX.Element {
  const [marked, shown] = [marks.meaning.value, scene.value];
  const hasWaypoints = !isClassic.value && !mergedFrom.value;
  return (
    <div class="picture-caption">
      <p aria-live="polite">{marked && shown && <Words of={about(shown, marked)} plain />}</p>
      {!marked && (
        <p class="key muted">
          {otherwise ? (
            <Words of={`picture.${otherwise}`} plain />
          ) : (
            <>
              <span class="zero" data-term="edge">
                left half
              </span>
              <span class="one" data-term="edge">
                right half
              </span>
              {hasWaypoints && (
                <span class="carried" data-term="waypoint">
                  both halves
                </span>
              )}
              {shown && isTall(shown) && !hasWaypoints && <Words of="picture.tall" plain />}
            </>
          )}
        </p>
      )}
      {(marked || traced.value) && marks.pinned.value && (
        <button type="button" class="link" onClick={() => (marks.pinned.value = undefined)}>
          Unpin
        </button>
      )}
    </div>
  );
}

function about(scene: Scene, { symbols, level, place = 0, position, field }: Meaning): Phrase {
  if (field)
    return { key: "about.field", values: { field: { field }, level, symbols: symbols.length } };
  if (position !== undefined) {
    if (!scene.isSpelt) {
      const value = terminalsKnown.value && bitAt(scene, position);
      return { key: "about.path", values: { value } };
    }
    const turns = scene.variables.map((_, at) => turnAt(scene, position, at + 1)).join("");
    const value = bitsKnown.value && bitAt(scene, position);
    return { key: "about.bit", values: { position: whole(String(position)), turns, value } };
  }
  const [{ facts, row }, below] = scene.levels.slice(level - 1) as [Level, Level?];
  const { symbol, halves = [], copies, canonical = 0, ...block } = row[place] as Block;
  const isSpelt = level > scene.k ? terminalsKnown.value : bitsKnown.value;
  const bits = isSpelt ? abridged(block.bits, 16, facts.blockBits) : "";
  const [zero = "", one = ""] =
    level < rowsKnown.value ? halves.map((at) => bare(below?.row[at]?.symbol ?? "")) : [];
  const role = !named.value
    ? "block"
    : level > scene.k
      ? "terminal"
      : symbol.includes("^")
        ? "waypoint"
        : "vertex";
  const values = {
    symbol,
    level,
    bits,
    copies: roughly(copies),
    zero,
    one,
    target: bare(symbol),
    canonical: terminalsKnown.value && canonical,
  };
  return { key: `about.${role}`, values };
}
