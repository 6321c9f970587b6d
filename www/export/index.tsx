import type { JSX } from "preact";
import { DialogButton } from "../ui/Dialog";

export function ExportButton(): JSX.Element {
  return (
    <DialogButton label="Export" title="Export">
      {null}
    </DialogButton>
  );
}
