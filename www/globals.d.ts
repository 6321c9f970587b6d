// Filled in by scripts/lib/page.js.
declare const WORKER_SOURCE: string;
declare const WASM_GZIP_BASE64: string;
/** What the codec made of the paper's string when the page was built, as JSON. */
declare const OPENING_JSON: string;
/** The `Lesson` of www/learn/lesson.ts, as JSON. */
declare const LESSON_JSON: string;
declare const FONTS: { family: string; base64: string; descriptors: FontFaceDescriptors }[];

declare module "*.css";
declare module "*.md" {
  const passages: import("./text/markup").Passages;
  export default passages;
}
