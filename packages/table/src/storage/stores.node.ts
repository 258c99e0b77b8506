import { pathToFileURL } from "node:url";
import type { FileSystem } from "@delta-kernel/kernel";
import { invalidLocation } from "@delta-kernel/kernel/storage";
import { LocalFileSystem } from "@delta-kernel/storage-local";
import { unknownScheme } from "./errors.js";
import type { StoreRequest } from "./options.js";
import { addressOf } from "./store-identity.js";

export function urlOfPath(path: string): string {
  return pathToFileURL(path).href;
}

export async function openBuiltInStore(request: StoreRequest, _isHomeService: boolean): Promise<FileSystem> {
  const { kind } = addressOf(request.url);
  if (kind !== "file") throw unknownScheme(request.url, kind, ["file"]);
  if (request.query !== "") throw invalidLocation(request.url, "it has a query string", "Write a literal ? as %3F.");
  return new LocalFileSystem();
}
