import type { FunctionComponent } from "preact";
import { useMemo } from "preact/hooks";

/** A view that is drawn again only when one of its props, or a signal that it reads, changes. */
export function pure<Props extends object>(
  View: FunctionComponent<Props>,
): FunctionComponent<Props> {
  return (props) => useMemo(() => <View {...props} />, Object.values(props));
}
