// Which parts of a view a link promises.

/** Where a link leaves one of these keys out, the page is free to choose. */
const FREE_DEFAULTS = ["classic", "labels", "waypoints", "section", "own"];

/**
 * A view without what the page was free to choose.
 * @param {string} hash
 * @param {Record<string, any>} view
 */
export function promised(hash, view) {
  const link = new URLSearchParams(hash);
  const kept = { ...view };
  for (const key of FREE_DEFAULTS) if (!link.has(key)) delete kept[key];
  // A number past the end opens the last step, and a later version may have more of them.
  if (Number(link.get("step")) > kept.number) {
    for (const key of ["step", "number", "string", "decoded", "bits"]) delete kept[key];
  }
  // The steps that prepare the string need not give the codeword's length.
  if (/^build\.(pad|fold)$/.test(kept.step)) delete kept.bits;
  // A waypoint lights up only if it is drawn, and only these links make sure of that.
  if (link.get("classic") !== "0" && !link.get("mark")?.includes("^")) {
    kept.marked &&= kept.marked.filter((/** @type {string} */ symbol) => !symbol.includes("^"));
  }
  if (!kept.marked?.length) delete kept.marked;
  return kept;
}
