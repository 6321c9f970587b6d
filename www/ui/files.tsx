// Files on their way in: chosen or dropped.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { listen } from "./listen";

type Take = (files: File[]) => void;

export function FileButton({ take, children }: { take: Take; children: string }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          take([...(currentTarget.files ?? [])]);
          // Choosing the same file again must count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

/** Takes files that are dropped anywhere in the window. Meanwhile `.drop-target` lights up. */
export function useDrops(take: Take): void {
  useEffect(
    () =>
      listen(["dragover", "dragleave", "drop"], (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        // Otherwise the browser would leave the page to show the file.
        event.preventDefault();
        document.body.classList.toggle("dropping", event.type === "dragover");
        if (event.type === "drop") take([...event.dataTransfer.files]);
      }),
    [take],
  );
}
