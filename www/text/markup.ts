/** A tag with its one argument and its content. scripts/lib/text.js makes these. */
export type Tagged = [tag: string, argument: string, ...content: (string | Tagged)[]];
export type Markup = string | Tagged;

export type Passages = Record<string, Markup[]>;
