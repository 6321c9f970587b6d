// Filled in by scripts/lib/page.js.
declare const WORKER_SOURCE: string;
declare const WASM_GZIP_BASE64: string;

declare module "*.css";
