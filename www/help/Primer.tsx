import type { JSX } from "preact";
import { Prose } from "../ui/Prose";
import { ViewLink } from "./ViewLink";

const STAGES: [title: string, text: string, step: string][] = [
  [
    "A string is a truth table",
    "Eight bits list the values of a function of three variables, from 000 to 111. The first variable picks a half of the string, the second a half of that, and so on down to one bit. Those tests make a tree, and the pieces are called blocks.",
    "build.tree",
  ],
  [
    "Equal blocks become one vertex",
    "Keep each distinct block once, and skip any test whose two halves are equal. What remains is the diagram. The more the string repeats itself, the smaller it is. In 0001 0111, the blocks 00, 01, 01 and 11 need only one test between them.",
    "build.drop",
  ],
  [
    "Each row is a sequence",
    "S1 is the root, A1. To get the next sequence, strike the repeats and write each vertex’s two children beneath it. A child that lies q levels down is written with a power, A_m^q, and is carried along, one power lower each time, until its level comes. Here S2 = A2 A3, S3 = A4^2 A5 A5 A6^2 and S4 = A4 A4 A6 A6.",
    "encode.3.write",
  ],
  [
    "Only what the decoder lacks is sent",
    "From one sequence the decoder knows the length of the next and its carried symbols. Six fields tell it the rest: how often each symbol occurs, which entries are new, how far down the new ones lie, and in what order they all come. One last bit says which of the two bottom vertices is 0.",
    "decode.3",
  ],
];

export function Primer(): JSX.Element {
  return (
    <>
      <p>
        This code compresses a string of bits by sending its binary decision diagram, one level at a
        time. Take <span class="bits">00010111</span>, the majority of three bits.
      </p>
      {STAGES.map(([title, text, step], at) => (
        <div key={step}>
          <h3>
            {at + 1}. {title}
          </h3>
          <p>
            <Prose>{text}</Prose> <ViewLink to={`bits=00010111&step=${step}`}>Show me</ViewLink>
          </p>
        </div>
      ))}
      <p>
        Short strings come out longer than they went in. The paper’s promise is about long ones: for
        any finite-state source, the bits wasted per sample fall towards 0 as the string grows. Test
        that in the <ViewLink to="tab=lab">Lab</ViewLink>, or encode a string by hand in{" "}
        <ViewLink to="tab=practice">Practice</ViewLink>.
      </p>
    </>
  );
}
