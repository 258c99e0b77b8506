import type { FileSystem } from "@delta-kernel/kernel";
import type { Settings } from "@delta-kernel/kernel/storage";
import type { StoreRequest } from "./options.js";

export const HTTP_SCHEMES = ["https", "http"];

export async function openHttpStore({ url, query, settings }: StoreRequest, variables?: Settings): Promise<FileSystem> {
  const { HttpFileSystem, httpOptionsFrom } = await import("@delta-kernel/storage-http");
  return new HttpFileSystem({ ...httpOptionsFrom(settings, variables), url: `${url}?${query}` });
}
