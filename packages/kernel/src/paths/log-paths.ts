import { DeltaError } from "../errors/delta-error.js";
import { encodeUtf8 } from "../text/utf8.js";

/** A scheme counts only before a slash: `a:b.parquet` is the name of a file. */
const SCHEME = /^[a-zA-Z][a-zA-Z0-9+.-]*:\//;
const ORIGIN = /^[a-zA-Z][a-zA-Z0-9+.-]*:\/\/[^/]*/;
const ESCAPES = /(?:%[0-9a-fA-F]{2})+/g;
/** What Java's URI class, and so Spark, escapes in a path; and all that is not ASCII. */
const UNSAFE = /[^A-Za-z0-9\-_.!~*'()/:@&=+$,;]+/g;
const UNSAFE_BESIDE_ESCAPES = /%(?![0-9a-fA-F]{2})|[^A-Za-z0-9\-_.!~*'()/:@&=+$,;%]+/g;

function percentEncode(text: string): string {
  let encoded = "";
  for (const byte of encodeUtf8(text)) encoded += `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return encoded;
}

/** Spells a file's path for the log or for a URL. */
export function encodePath(path: string): string {
  return path.replace(UNSAFE, percentEncode);
}

/** The file path that a path in the log or a URL stands for. `+` stays, as does a `%` that starts no escape. */
export function decodePath(path: string): string {
  if (!path.includes("%")) return path;
  return path.replace(ESCAPES, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Spells `file:/x` and `file://localhost/x` as `file:///x`. */
function withAuthority(url: string): string {
  return url.replace(/^file:(?:\/\/localhost|\/\/)?\/(?!\/)/i, "file:///");
}

/** Checks that `url` is absolute, and ends it in a slash. */
export function directoryUrl(url: string): string {
  if (typeof url !== "string" || !SCHEME.test(url) || /[?#]/.test(url)) {
    // A query may hold a signature, which must not reach a message.
    const shown = String(url).replace(/[?#].*/s, "");
    throw new DeltaError(
      "INVALID_LOCATION",
      `"${shown}" is not an absolute URL without a query.`,
      "Give a percent-encoded URL such as file:///data/events or s3://bucket/events.",
    );
  }
  const full = withAuthority(url);
  return full.endsWith("/") ? full : `${full}/`;
}

/** Whether a path in the log stands on its own, and not inside the table's directory. */
export function isAbsolutePath(path: string): boolean {
  return path.startsWith("/") || SCHEME.test(path);
}

/** The URL of a file that the log names. A path that starts with `/` is in the same store as the table. */
export function resolvePath(tableUrl: string, logPath: string): string {
  const root = tableUrl.endsWith("/") ? tableUrl : `${tableUrl}/`;
  // Some writers leave spaces, `#` or `?` as they are.
  const escaped = (path: string): string => path.replace(UNSAFE_BESIDE_ESCAPES, percentEncode);
  if (!isAbsolutePath(logPath)) return root + escaped(logPath);
  const url = logPath.startsWith("/") ? (ORIGIN.exec(root)?.[0] ?? "") + logPath : withAuthority(logPath);
  const origin = ORIGIN.exec(url)?.[0] ?? "";
  return origin + escaped(url.slice(origin.length));
}

/** One spelling for all the ways in which the log can name a file. */
export function canonicalPath(logPath: string): string {
  const path = decodePath(logPath);
  return /^file:\//i.test(path) ? withAuthority(path).slice("file://".length) : path;
}
