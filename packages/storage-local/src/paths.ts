import { fileURLToPath, pathToFileURL } from "node:url";
import { messageOf } from "@delta-kernel/kernel";
import { invalidLocation } from "@delta-kernel/kernel/storage";

/** The `file:` URL of a directory, ending in `/`. A relative path starts at the working directory. */
export function pathToDirectoryUrl(path: string): string {
  const { href } = pathToFileURL(path);
  return href.endsWith("/") ? href : `${href}/`;
}

export function pathOf(url: string): string {
  try {
    // A name may hold ? or #, and cutting it short there would address another file.
    return fileURLToPath(url.replaceAll("?", "%3F").replaceAll("#", "%23"));
  } catch (error) {
    throw invalidLocation(url, messageOf(error), "Give a URL such as file:///data/events.");
  }
}
