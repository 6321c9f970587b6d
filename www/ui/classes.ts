/** A class attribute from names, and from objects whose true keys are names. */
export function classes(
  ...parts: (string | undefined | Record<string, boolean | undefined>)[]
): string {
  const names = parts.flatMap((part) =>
    typeof part === "object" ? Object.keys(part).filter((name) => part[name]) : (part ?? []),
  );
  return names.join(" ");
}
