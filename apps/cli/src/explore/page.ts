import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { DeltaError } from "@delta-kernel/kernel";

/** The build copies the explorer beside the bundle. */
const PAGE = new URL("explorer/", import.meta.url);

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface Asset {
  readonly type: string;
  readonly bytes: Uint8Array;
}

/** The page's files by URL path. Requests are looked up here, so none of them ever becomes a path on the disk. */
export async function loadPage(): Promise<ReadonlyMap<string, Asset>> {
  const assets = await readdir(new URL("assets/", PAGE)).catch((cause: unknown) => {
    throw new DeltaError(
      "MISSING_PACKAGE",
      "This build of deltactl has no explorer.",
      "Build the whole workspace: pnpm build",
      { cause },
    );
  });
  // The mark tells the page to ask this server for its table.
  const index = (await readFile(new URL("index.html", PAGE), "utf8")).replace("<html", "<html data-served");
  const page = new Map<string, Asset>([["/", { type: TYPES[".html"], bytes: Buffer.from(index) }]]);
  for (const name of assets) {
    const bytes = await readFile(new URL(`assets/${name}`, PAGE));
    page.set(`/assets/${name}`, { type: TYPES[extname(name)] ?? "application/octet-stream", bytes });
  }
  return page;
}
