import type { JSX } from "preact";
import { Prose } from "../ui/Prose";
import { ViewLink } from "./ViewLink";

const CORRECTIONS: [title: string, text: string, bits?: string, step?: string][] = [
  [
    "First appearances must be paid for",
    "The formula for M_i has no term for the first-appearance bits, and Definition 4 drops them whenever H(ũ) = 0. Either way, 00010010 and 00011000 would get one codeword. Here they are sent unless the counts leave only one order. The paper’s bound still holds.",
    "00010010",
    "encode.3.firstAppearances",
  ],
  [
    "The decoder must be told k",
    "The codeword of 01 is the start of the codeword of 0110, so the bits alone do not say where to stop. Once k is known, no codeword starts another.",
    "0110",
    "decode",
  ],
  [
    "Vertices are numbered as they first appear",
    "Property (ii) numbers them breadth first, but Definition 7 needs the order in which the sequences bring them in. The two can differ, and a decoder can follow only the second.",
    "01010010",
    "build.number",
  ],
  [
    "The frequencies need an order",
    "The paper gives none. Carried symbols come first and then new ones, which a decoder can follow and which fits Example 6.",
  ],
  [
    "Two slips of the pen",
    "In Example 6, π¹ has length four, not one. Definition 4 assumes H(ũ) > 0 where it prints H(ũ) = 0.",
  ],
];

export function Paper(): JSX.Element {
  return (
    <>
      <p>
        J. Kieffer, P. Flajolet and E.-h. Yang,{" "}
        <cite>Universal Lossless Data Compression Via Binary Decision Diagrams</cite>,{" "}
        <a href="https://arxiv.org/abs/1111.1432" target="_blank" rel="noreferrer">
          arXiv:1111.1432
        </a>
        . Presented at the IEEE International Symposium on Information Theory, Sorrento, 2000.
      </p>
      <p>
        The page opens on the paper’s example and keeps its notation. As printed, the code cannot
        always be decoded, so it is corrected as follows.
      </p>
      {CORRECTIONS.map(([title, text, bits, step]) => (
        <div key={title}>
          <h3>{title}</h3>
          <p>
            <Prose>{text}</Prose>{" "}
            {bits && <ViewLink to={`bits=${bits}&step=${step}`}>See {bits}</ViewLink>}
          </p>
        </div>
      ))}
    </>
  );
}
