// A diagram whose string is too long to write out, and the way to read its bits.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Address } from "../figures/Address";
import { Linked, Marks } from "../figures/marks";
import { twoTo } from "../model/amounts";
import { useWork } from "../model/worker/queue";
import { Figure } from "../stage/Figure";
import { unwritten } from "./lesson";

/** It is too large to ship with the page. Its frame has a fixed height, so the text does not move. */
export function UnwrittenFigure(): JSX.Element {
  const scene = useWork("", unwritten);
  const marks = useMemo(() => new Marks(signal(scene), undefined, signal("bit.0")), [scene]);
  return (
    <figure class="unwritten">
      {scene && (
        <Linked marks={marks}>
          <Address of={scene} length={twoTo(scene.k)} />
          <Figure scene={scene} layers="diagram" labels="variable" fills />
        </Linked>
      )}
    </figure>
  );
}
