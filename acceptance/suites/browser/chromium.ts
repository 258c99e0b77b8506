import { existsSync } from "node:fs";
import { delimiter, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { LocalFileSystem, pathToDirectoryUrl } from "@delta-kernel/storage-local";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { type Handler, serveFiles } from "../../support/stores/servers.js";

const FLAGS =
  "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync";
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Long enough for a machine that is busy with other suites. */
export const PATIENCE = 45_000;

/** Starts the browser that `CHROMIUM` names, or else the `chromium` on the path. */
export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (executablePath === undefined) throw new Error("Install chromium, or set CHROMIUM to a browser's path.");
  return chromium.launch({ executablePath, args: FLAGS.split(" ") });
}

/** A tab of its own for the running test, which fails if a script on it throws. */
export async function newPage(browser: Browser, options: BrowserContextOptions = {}): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 }, ...options });
  const errors: Error[] = [];
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** A static host for a folder. Like many, it compresses JSON, and with `cors` allows any origin but exposes no header. */
export function staticHost(folder: string, { cors = false } = {}): Handler {
  const files = serveFiles(new LocalFileSystem(), pathToDirectoryUrl(folder));
  return async (request) => {
    const extension = extname(request.url.pathname);
    const compresses = extension === ".json" && request.headers["accept-encoding"]?.includes("gzip");
    const { status, body = "", headers } = await files(compresses ? { ...request, method: "GET" } : request);
    return {
      status,
      body: compresses ? gzipSync(body) : body,
      headers: {
        ...headers,
        "content-type": TYPES[extension] ?? "application/octet-stream",
        ...(compresses && { "content-encoding": "gzip" }),
        ...(cors && { "access-control-allow-origin": "*" }),
      },
    };
  };
}
