import { useEffect } from "preact/hooks";

/** Controls that have their own use for keys. */
const TYPING = "textarea, select, input:not([type=checkbox], [type=range])";

/** Page-wide keys, by `KeyboardEvent.key`. They never fire while someone types, or in a dialog. */
export function useKeys(actions: Record<string, () => void>): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent) => {
      const action = actions[event.key];
      const target = event.target instanceof Element ? event.target : document.body;
      if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey)
        return;
      if (target.closest(TYPING) || document.querySelector("dialog:modal")) return;
      if (event.key === " " && target.closest("button, summary, [type=checkbox]")) return;
      if (/^(Arrow|Home|End)/.test(event.key) && target.matches("[type=range]")) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, [actions]);
}
