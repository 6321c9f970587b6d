// What a question is asked about: enough to answer it, and nothing that is the answer.
import type { JSX } from "preact";
import type { Encoding } from "../../pkg/bddzip.js";
import { Figure } from "../diagram/Figure";
import { layOut } from "../diagram/layout";
import { FieldBits, FieldLabel } from "../ui/fields";
import { Sym } from "../ui/math";
import { Prose } from "../ui/Prose";
import { type Level, listed, symbolsOf } from "./level";
import type { Question } from "./questions";

export function Given({ question }: { question: Question }): JSX.Element {
  const { kind, level, encoding } = question;
  if (kind === "codeword") return <TheString bits={encoding.bits} />;
  if (kind === "terminal") {
    return (
      <>
        <TheString bits={encoding.bits} />
        <Written level={level} />
      </>
    );
  }
  if (kind === "decode") return <Received level={level} />;
  if (kind !== "write") return <Written level={level} />;
  return (
    <>
      {level.i === 2 && (
        <p>
          Encode this string level by level: write each sequence, then the fields of bits that send
          it. If these words are new, start with Help.
        </p>
      )}
      <Blocks encoding={encoding} i={level.i - 1} />
      <Previous level={level} />
    </>
  );
}

export function TheString({ bits }: { bits: string }): JSX.Element {
  return (
    <p class="given-line">
      <Prose>x = </Prose>
      <span class="bits">{bits.replace(/.{4}(?=.)/g, "$& ")}</span>
    </p>
  );
}

/** The textbook diagram. Waypoints would spell out the sequences. */
export function ClassicFigure({ encoding }: { encoding: Encoding }): JSX.Element {
  const { levels, vertices } = encoding;
  const spoken = vertices.map(({ index, level, edges, value }) => {
    const rest = value ?? `its 0-edge to A${edges[0]} and its 1-edge to A${edges[1]}`;
    return `A${index}, on level ${level}, has ${value === undefined ? "" : "the value "}${rest}.`;
  });
  return <Figure layout={layOut(levels, vertices, { classic: true })} label={spoken.join(" ")} />;
}

/** The string cut into the blocks of level i, each above its symbol. */
function Blocks({ encoding: { bits, levels }, i }: { encoding: Encoding; i: number }): JSX.Element {
  const blocks = bits.match(new RegExp(`.{${bits.length >> (i - 1)}}`, "g")) ?? [];
  const distinct = [...new Set<string>(blocks)];
  const record = levels[i - 1];
  return (
    <figure>
      <figcaption class="muted">The string, in the blocks of level {i}</figcaption>
      <ol class="given-blocks">
        {blocks.map((block, at) => {
          const letter = record?.alphabet[record.row[distinct.indexOf(block)] ?? 0];
          return (
            <li key={at}>
              <span class="bits">{block.replace(/.{8}(?=.)/g, "$& ")}</span>
              {letter && <Sym {...letter} />}
            </li>
          );
        })}
      </ol>
    </figure>
  );
}

function Previous({ level: { i, previous, highest } }: { level: Level }): JSX.Element {
  return (
    <div>
      <p class="given-line">
        <Prose>{`S${i - 1} = ${listed(previous)}`}</Prose>
      </p>
      <p class="muted">
        <Prose>{`The last vertex to get a number was A${highest}.`}</Prose>
      </p>
    </div>
  );
}

/** U with Sᵢ beneath it. */
function Written({ level: { i, u, places } }: { level: Level }): JSX.Element {
  const columns = u.map((above) => [
    [above],
    symbolsOf(places.filter(({ parent }) => parent === above)),
  ]);
  return (
    <table class="given-written">
      <tbody>
        {["U", `S${i}`].map((name, line) => (
          <tr key={name}>
            <th scope="row">
              <Prose>{name}</Prose>
            </th>
            {columns.map((column, at) => (
              <td key={at}>
                <Prose>{listed(column[line] ?? [])}</Prose>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Received({ level }: { level: Level }): JSX.Element {
  return (
    <>
      <Previous level={level} />
      <dl class="given-fields">
        {level.record.fields.map(({ name, bits }) => (
          <div key={name}>
            <dt>
              <FieldLabel field={name} />
            </dt>
            <dd>
              {bits ? <FieldBits field={name} bits={bits} /> : <span class="muted">empty</span>}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
