// Finds the links in a pasted line, and the name beside them, as mail and spreadsheets leave them.

/** A mail filter may wrap a link in its own, with these signs escaped and its own keys after. */
const ESCAPES: Record<string, string> = { "&amp;": "&", "%23": "#", "%26": "&", "%3D": "=" };
const ESCAPED = new RegExp(Object.keys(ESCAPES).join("|"), "g");
const LINK =
  /["<([]?(?:(?:https?|file):\/\/[^\s#]*)?#[\w=&-]*?\bhand-in=([\w-]*)(?:&[^\s,">)\]]*)?[">)\]]?/;
const SEPARATORS = /^[\s,;:|]+|[\s,;:|]+$/g;

/** `works` are the distinct values of `hand-in`, and `name` is all the rest. */
export function readLine(line: string): { name: string; works: string[] } {
  const unescaped = line.replace(ESCAPED, (sign) => ESCAPES[sign] ?? sign);
  const parts = LINK.test(unescaped) ? unescaped.split(LINK) : [line];
  const beside = parts
    .filter((_, at) => at % 2 === 0)
    .map((part) => unquoted(part.replace(SEPARATORS, "")));
  return {
    name: beside.filter(Boolean).join(", "),
    works: [...new Set(parts.filter((_, at) => at % 2 === 1))],
  };
}

function unquoted(cell: string): string {
  return /^"((?:[^"]|"")*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
}
