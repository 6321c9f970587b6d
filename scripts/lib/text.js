// www/text/*.md → the passages that www/text/Say.tsx sets. www/text/README.md has the notation.
import { readFileSync } from "node:fs";
import { Marked } from "marked";

/** @typedef {import("../../www/text/markup").Markup} Markup */
/** @typedef {import("marked").Tokens.Generic} Token */

/**
 * @param {string} name
 * @param {string} opening
 * @param {RegExp} pattern
 * @returns {import("marked").TokenizerExtension}
 */
const inline = (name, opening, pattern) => ({
  name,
  level: "inline",
  start: (source) => source.indexOf(opening),
  tokenizer(source) {
    const match = pattern.exec(source);
    return match ? { type: name, raw: match[0], text: match[1] } : undefined;
  },
});

const marked = new Marked({
  extensions: [inline("math", "$", /^\$([^$]+)\$/), inline("blank", "{", /^\{([^{}]+)\}/)],
});

/** @type {Record<string, string>} */
const TAGS = {
  paragraph: "p",
  blockquote: "aside",
  strong: "b",
  em: "em",
  list_item: "li",
  text: "",
};

/**
 * @param {Token} token
 * @returns {Markup[]}
 */
function markup(token) {
  const children = () => (token.tokens ?? []).flatMap(markup);
  switch (token.type) {
    case "space":
      return [];
    case "escape":
      return [token.text];
    case "math":
    case "blank":
    case "codespan":
      return [[token.type, token.text]];
    case "html":
      return [["aliases", token.text.replace(/<!--|-->/g, "").trim()]];
    case "link":
      return [["link", token.href, ...children()]];
    case "heading":
      return [[`h${token.depth}`, "", ...children()]];
    case "list":
      return [[token.ordered ? "ol" : "ul", "", ...token.items.flatMap(markup)]];
    case "table": {
      /** @type {(tag: string, cells: Token[]) => Markup} */
      const row = (tag, cells) => [
        "tr",
        "",
        ...cells.map(
          ({ tokens = [] }) => /** @type {Markup} */ ([tag, "", ...tokens.flatMap(markup)]),
        ),
      ];
      const body = token.rows.map((/** @type {Token[]} */ cells) => row("td", cells));
      return [["table", "", ["thead", "", row("th", token.header)], ["tbody", "", ...body]]];
    }
    case "paragraph":
      return [["p", "", ...token.text.split("\n").flatMap(line)]];
    case "text":
      return token.tokens ? token.text.split("\n").flatMap(line) : [token.text];
  }
  const tag = TAGS[token.type];
  if (!tag) throw new Error(`the page cannot set this ${token.type}: ${token.raw}`);
  return [[tag, "", ...children()]];
}

/**
 * One line of a paragraph, which may begin with a condition.
 * @param {string} source
 * @param {number} index
 * @returns {Markup[]}
 */
function line(source, index) {
  const [, word, name = "", rest = source] = /^\{(if|unless) (\w+)\} ?(.*)/.exec(source) ?? [];
  const content = marked.Lexer.lexInline(rest, marked.defaults).flatMap(markup);
  if (index > 0) content.unshift(" ");
  return word ? [[word, name, ...content]] : content;
}

/**
 * The passages of one file, each under the key in its `##` heading.
 * @param {string} source
 */
export function passages(source) {
  /** @type {Record<string, Markup[]>} */
  const found = {};
  /** @type {Markup[]} What precedes the first key is for whoever edits the file. */
  let passage = [];
  for (const token of marked.lexer(source)) {
    if (token.type !== "heading" || token.depth !== 2) passage.push(...markup(token));
    else if (token.text in found) throw new Error(`the passage ${token.text} is written twice`);
    else found[token.text] = passage = [];
  }
  return found;
}

/** @type {import("esbuild").Plugin} */
export const textPlugin = {
  name: "text",
  setup(build) {
    build.onLoad({ filter: /\.md$/ }, ({ path }) => {
      // A browser reads JSON faster than the same data as a script.
      const json = JSON.stringify(passages(readFileSync(path, "utf8")));
      return { contents: `export default JSON.parse(${JSON.stringify(json)})` };
    });
  },
};
