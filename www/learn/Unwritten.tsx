// A diagram whose string is too long to write out, and the way to read its bits.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Address } from "../figures/Address";
import { Linked, Marks } from "../figures/marks";
import { twoTo } from "../model/amounts";
import type { Scene } from "../model/codec";
import { Figure } from "../stage/Figure";

export function UnwrittenFigure({ scene }: { scene: Scene }): JSX.Element {
  const marks = useMemo(() => new Marks(signal(scene), undefined, signal("bit.0")), []);
  return (
    <figure class="unwritten">
      <Linked marks={marks}>
        <Address of={scene} length={twoTo(scene.k)} />
        <Figure scene={scene} layers="diagram" labels="variable" fills />
      </Linked>
    </figure>
  );
}
