// Reduces an exported picture to what it means. Its layout and its rows' labels may change.

/**
 * @param {string} text
 * @returns {object | undefined} Undefined if the text is neither SVG nor TikZ.
 */
export function meaningOfPicture(text) {
  if (text.includes("<svg")) return svgGraph(text);
  return text.includes("\\begin{tikzpicture}") ? tikzGraph(text) : undefined;
}

/**
 * The nodes and edges by style and name, and what each node wears.
 * @param {string} tikz
 */
function tikzGraph(tikz) {
  const nodes = /\\node\[(vertex|waypoint|terminal)\b.*?\] \((A\w+)\).*?(?:\{([01])\})?;$/gm;
  const edges = /\\draw\[(zero|one|carried)\b.*?\] \((A\w+)[^;]*\((A\w+)[^;(]*;/g;
  const labels = /\\node\[.*?\] \((A\w+)\) at \(.*?\) \{(.*)\};$/gm;
  const list = (/** @type {RegExp} */ pattern) =>
    Array.from(tikz.matchAll(pattern), (match) => match.slice(1).join(" ").trim()).sort();
  const withoutMarkup = (/** @type {string} */ label) => label.replace(/\\[a-z]+|[$^{}]/g, "");
  return { nodes: list(nodes), edges: list(edges), labels: list(labels).map(withoutMarkup) };
}

/**
 * What the nodes wear, and how many edges are dashed and solid. An SVG names no edge's ends.
 * @param {string} svg
 */
function svgGraph(svg) {
  const nodes = svg.match(/<g class="node\b.*?<\/g>/gs) ?? [];
  const edges = svg.match(/<path [^>]*>/g) ?? [];
  const dashed = edges.filter((edge) => /stroke-dasharray="\d/.test(edge)).length;
  return {
    labels: nodes.map((node) => node.replace(/<.*?>|\s/gs, "")).sort(),
    dashed,
    solid: edges.length - dashed,
  };
}
