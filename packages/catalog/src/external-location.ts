import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { DeltaError } from "@delta-kernel/kernel";
import { redactUrl } from "@delta-kernel/kernel/storage";
import type { CatalogContents } from "./contents.js";
import { credentialSettings } from "./credentials.js";
import type { SecretStore } from "./secrets.js";

/** External files, as a folder that a store serves and a path below it. */
export interface ExternalLocation {
  /** A URL that ends in `/`. */
  readonly root: string;
  /** Not percent-encoded, and may hold wildcards. */
  readonly path: string;
  /** The query string of a URL that was typed with one, with its `?`. It may be a secret. */
  readonly query: string;
  readonly settings: Readonly<Record<string, string>>;
  readonly recursive: boolean;
}

const HAS_SCHEME = /^[a-z][a-z0-9+.-]+:\//i;
const URL_PARTS = /^([^:]+:(?:\/\/[^/?]*)?)\/?([^?]*)(.*)$/s;
const S3_ENDPOINT = /^s3a?:\/\/([^/]+:\d+)\/([^/]+)\/?(.*)$/is;
const LOOPBACK = /^(?:localhost|127\.\d+\.\d+\.\d+|\[::1\]):/i;

/** A path as a `file:` URL, taken from `directory` if it is relative; a URL as it is. */
export function absoluteLocation(location: string, directory: string): string {
  if (HAS_SCHEME.test(location)) return location;
  if (location === "") throw new DeltaError("INVALID_LOCATION", "The location is empty.", "Give a path or a URL.");
  return pathToFileURL(resolve(directory, location) + (location.endsWith("/") ? "/" : "")).href;
}

/** The URL of a path below a location's root. It may hold a secret. */
export function urlOf({ root, query }: ExternalLocation, path: string): string {
  return root + path.split("/").map(encodeURIComponent).join("/") + query;
}

/** Finds `location` in a data source, with that source's credential. Without a source it must be a URL. */
export async function locateExternal(
  secrets: SecretStore,
  contents: CatalogContents,
  dataSource: string | undefined,
  location: string,
): Promise<ExternalLocation> {
  if (dataSource === undefined) {
    const [, origin, path, query] = URL_PARTS.exec(location) ?? [];
    return throughEndpoint({ root: `${origin}/`, path: decode(path), query, settings: {}, recursive: false });
  }
  const source = contents.dataSources.get(dataSource);
  if (HAS_SCHEME.test(location) || location.split(/[/\\]/).includes("..")) {
    throw new DeltaError(
      "INVALID_LOCATION",
      `The location ${redactUrl(location)} is not inside the data source "${source.name}".`,
      "Give a path below the data source's own location.",
    );
  }
  const credential = source.credential === undefined ? undefined : contents.credentials.get(source.credential);
  return throughEndpoint({
    root: source.location.replace(/\/?$/, "/"),
    path: location.replace(/^\/+/, ""),
    query: "",
    settings: credential === undefined ? {} : credentialSettings(credential, await secrets.read(credential)),
    recursive: source.recursive,
  });
}

/** T-SQL writes an S3-compatible store as `s3://host:port/bucket/path`. A bucket's name never has a port. */
function throughEndpoint(location: ExternalLocation): ExternalLocation {
  const match = S3_ENDPOINT.exec(location.root + location.path);
  if (match === null) return location;
  const [, host, bucket, rest] = match;
  const path = rest.slice(Math.max(0, rest.length - location.path.length));
  const endpoint = `${LOOPBACK.test(host) ? "http" : "https"}://${host}`;
  return {
    ...location,
    root: `s3://${bucket}/${rest.slice(0, rest.length - path.length)}`,
    path,
    settings: { ...location.settings, AWS_ENDPOINT_URL: endpoint },
  };
}

/** Typed URLs are rarely encoded, so one that does not decode is meant literally. */
function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
