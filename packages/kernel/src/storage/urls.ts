import { invalidLocation } from "./errors.js";

/** An absolute URL, taken apart. */
export interface UrlParts {
  /** In lower case, without the colon. */
  readonly scheme: string;
  /** Everything between `//` and the path, as it was written. */
  readonly authority: string;
  /** Decoded once, without its leading `/`: an object store's key. */
  readonly path: string;
}

const ABSOLUTE_URL = /^([a-z][a-z0-9+.-]*):(?:\/\/([^/]*))?(?:\/(.*))?$/is;

/** Splits a file's or directory's URL. Unlike `new URL`, it changes nothing, since a key may hold any character. */
export function splitUrl(url: string): UrlParts {
  const match = ABSOLUTE_URL.exec(url);
  if (match === null) throw invalidLocation(url, "it is not an absolute URL", "Give a URL such as s3://bucket/table.");
  const [, scheme, authority = "", path = ""] = match;
  try {
    return { scheme: scheme.toLowerCase(), authority, path: decodeURIComponent(path) };
  } catch {
    throw invalidLocation(url, "its percent-encoding is malformed", "Write a literal % as %25.");
  }
}

/** Percent-encodes a relative path, keeping its `/` separators and the `=` of partition directories. */
export function encodeUrlPath(path: string): string {
  if (/^[\w.=/-]*$/.test(path)) return path;
  return encodeURIComponent(path).replaceAll("%2F", "/").replaceAll("%3D", "=");
}
