import type { FileSystem } from "@delta-kernel/kernel";
import { invalidLocation, splitUrl } from "@delta-kernel/kernel/storage";
import { unknownScheme } from "./errors.js";
import { HTTP_SCHEMES, openHttpStore } from "./http-store.js";
import type { StoreRequest } from "./options.js";

/** Without a disk, a path is relative to the page. */
export function urlOfPath(path: string): string {
  const page = globalThis.location?.href;
  if (!URL.canParse(path, page)) throw invalidLocation(path, "there is no disk here", "Give an absolute URL.");
  return new URL(path, page).href;
}

/** A browser reads every `https:` URL as plain HTTP, those of Azure accounts included. */
export async function openBuiltInStore(request: StoreRequest, _isHomeService: boolean): Promise<FileSystem> {
  const { scheme } = splitUrl(request.url);
  if (!HTTP_SCHEMES.includes(scheme)) throw unknownScheme(request.url, scheme, HTTP_SCHEMES);
  return openHttpStore(request);
}
