// A server for the page's files and no others, which only this computer can reach.
import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/**
 * Listens on `port`, or on a free one if that cannot be had.
 * @param {() => import("./page.js").Page} read Called for each request, so that a new build shows.
 * @param {number} port
 * @returns {Promise<number>} The port in use.
 */
export async function serve(read, port) {
  // A page with a part missing should fail now, and not in the browser.
  read();
  const server = createServer(({ method, url = "/" }, response) => {
    /** @type {(status: number, body: string, type?: string) => void} */
    const reply = (status, body, type = "text/plain") => {
      const headers = { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" };
      response.writeHead(status, { ...headers, Allow: "GET, HEAD" }).end(body);
    };
    if (method !== "GET" && method !== "HEAD") return reply(405, "Method not allowed");
    const path = url.replace(/^\/|\?.*/g, "") || "index.html";
    try {
      const body = read().get(path);
      if (body === undefined) reply(404, "Not found");
      else reply(200, body, TYPES[extname(path)]);
    } catch {
      reply(503, "The page's files cannot be read. If it is being built, reload in a moment.");
    }
  });

  /** @param {number} port */
  const listen = (port) => once(server.listen(port, "127.0.0.1"), "listening");
  await listen(port).catch(() => listen(0));
  return /** @type {import("node:net").AddressInfo} */ (server.address()).port;
}
