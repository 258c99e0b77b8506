import type { FileSystem } from "@delta-kernel/kernel";
import { invalidLocation } from "@delta-kernel/kernel/storage";
import { unknownScheme } from "./errors.js";
import type { StoreRequest } from "./options.js";
import { addressOf } from "./store-identity.js";

/** Without a disk, a path is relative to the page. */
export function urlOfPath(path: string): string {
  const page = globalThis.location?.href;
  if (!URL.canParse(path, page)) throw invalidLocation(path, "there is no disk here", "Give an absolute URL.");
  return new URL(path, page).href;
}

export async function openBuiltInStore(request: StoreRequest, _isHomeService: boolean): Promise<FileSystem> {
  throw unknownScheme(request.url, addressOf(request.url).kind, []);
}
