import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { FIELDS, LEVEL_FIELDS } from "../ui/fields";
import { byteSize, count, decimal, whole } from "../ui/format";
import { percent } from "./Sizes";
import { type Group, type Spending, sum } from "./spending";

const MILLION = 1e6;

/** Accounts for every bit of the file in the paper's code. */
export function Breakdown({ spending }: { spending: Spending }): JSX.Element {
  const { coded, stored, fileBits } = spending;
  const chosen = useSignal<"coded" | "stored">("coded");
  const shown = coded.blocks === 0 ? "stored" : stored.blocks === 0 ? "coded" : chosen.value;
  const group = spending[shown];
  const parts = [
    coded.blocks > 0 && `${whole(coded.codewordBits)} in ${count(coded.blocks, "coded block")}`,
    stored.blocks > 0 && `${whole(stored.originalBits)} in ${count(stored.blocks, "stored block")}`,
  ];
  const rest = fileBits - coded.codewordBits - stored.originalBits;
  return (
    <>
      <p>
        In the paper’s code the file takes {count(fileBits, "bit")}:{" "}
        {parts.filter(Boolean).join(", ")}, and {whole(rest)} in headers, checksums and padding.
      </p>
      {coded.blocks > 0 && stored.blocks > 0 && (
        <div class="cluster">
          {(["coded", "stored"] as const).map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={shown === name}
              onClick={() => {
                chosen.value = name;
              }}
            >
              {name === "coded" ? "Coded blocks" : "Stored blocks"}
            </button>
          ))}
        </div>
      )}
      {shown === "stored" && <StoredNote group={stored} />}
      {group.levels.length > 0 ? (
        <Levels group={group} />
      ) : (
        <p class="muted">A constant or empty block has no diagram, and so no levels.</p>
      )}
    </>
  );
}

function StoredNote({ group: { levels, codewordBits, originalBits } }: { group: Group }) {
  return (
    <p class="note">
      A block is stored as it is when coding would not make it smaller.
      {levels.length > 0 &&
        ` The bits below are not in the file: they are what coding would have taken,
          ${decimal(codewordBits / originalBits)} for each bit of the original.`}
    </p>
  );
}

function Levels({ group: { levels, codewordBits, uneven } }: { group: Group }) {
  const longest = Math.max(...levels.map(({ bits }) => bits));
  const totals = LEVEL_FIELDS.map((field) => sum(levels.map(({ fields }) => fields[field] ?? 0)));
  const all = sum(totals);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it. */}
      <section class="files-levels" tabIndex={0} aria-label="Bits by level and field">
        <table>
          <thead>
            <tr>
              <th scope="col">Level</th>
              <th scope="col">Piece</th>
              <th scope="col">Bits</th>
              <td />
              {LEVEL_FIELDS.map((field) => (
                <th key={field} scope="col" data-field={field}>
                  {FIELDS[field].label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {levels.map(({ level, pieceBits, fields, bits }) => (
              <tr key={level}>
                <th scope="row">{level}</th>
                <td>{pieceBits < 8 ? count(pieceBits, "bit") : byteSize(pieceBits / 8)}</td>
                <td>{short(bits)}</td>
                <td class="files-bar">
                  {LEVEL_FIELDS.map((field) => (
                    <span
                      key={field}
                      data-field={field}
                      style={{ width: `${(100 * (fields[field] ?? 0)) / longest}%` }}
                    />
                  ))}
                </td>
                {LEVEL_FIELDS.map((field) => (
                  <td key={field}>{short(fields[field] ?? 0)}</td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={2}>
                All levels
              </th>
              <td>{short(all)}</td>
              <td />
              {totals.map((bits, column) => (
                <td key={column}>
                  {short(bits)} <small>{percent(bits, all)}</small>
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
      </section>
      <small>
        Each symbol of a level stands for one piece of the file. Each codeword also ends with a
        terminal bit, which makes {count(codewordBits, "bit")}.
        {all >= MILLION && " M is a million."}
        {uneven && " Blocks with fewer levels are lined up by the size of their pieces."}
      </small>
    </>
  );
}

/** Nine columns of whole numbers would not fit for a large file. */
function short(bits: number): string {
  return bits < MILLION ? whole(bits) : `${decimal(bits / MILLION, 1)} M`;
}
