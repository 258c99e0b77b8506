import { DeltaError } from "@delta-kernel/kernel";
import { invalidLocation, splitUrl } from "@delta-kernel/kernel/storage";
import { urlOfPath } from "#stores";

/** A location with its secret part set aside. */
export interface Location {
  readonly url: string;
  readonly query: string;
}

/** One letter and a colon is a Windows drive, and `a:b` is a relative path. */
const HAS_SCHEME = /^[a-z][a-z0-9+.-]+:\//i;
const REMEDY = "Give a path, or a URL such as s3://bucket/table.";

/** Turns a path or URL, as a person types it, into the one form that stores are given. */
export function parseLocation(location: string | URL, kind: "directory" | "file"): Location {
  const text = location instanceof URL ? location.href : location;
  if (typeof text !== "string" || text === "") {
    throw new DeltaError("INVALID_LOCATION", "The location is empty, or is not a string or a URL.", REMEDY);
  }
  const parsed = parseUrl(HAS_SCHEME.test(text) ? text : urlOfPath(text));
  const query = parsed.search.slice(1);
  parsed.search = "";
  const url = kind === "directory" && !parsed.href.endsWith("/") ? `${parsed.href}/` : parsed.href;
  const { scheme, authority } = splitUrl(url);
  if (authority === "" && scheme !== "file") throw invalidLocation(text, "it names no bucket or host", REMEDY);
  return { url, query };
}

function parseUrl(text: string): URL {
  // Typed URLs are rarely encoded: a stray % or a # in a name is meant literally.
  const encoded = text.replace(/%(?![0-9a-f]{2})/gi, "%25").replaceAll("#", "%23");
  if (!URL.canParse(encoded)) throw invalidLocation(text, "it is not a valid URL", REMEDY);
  const url = new URL(encoded);
  if (url.password !== "") {
    throw invalidLocation(text, "it holds a password", "Pass credentials in the storage options instead.");
  }
  return url;
}
