import type { JSX } from "preact";
import { DialogButton } from "../ui/Dialog";

export function HelpButton(): JSX.Element {
  return (
    <DialogButton label="Help" title="Help">
      {null}
    </DialogButton>
  );
}
