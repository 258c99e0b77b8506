import { type ByteRange, DeltaError, type Snapshot } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { TableFiles } from "./table-files.js";

/** The reading half of a `FileSystem`, for one table alone. The page's `ServedFileSystem` is its client. */
export class TableApi {
  readonly #snapshot: Snapshot;
  readonly #files: TableFiles;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#files = new TableFiles(snapshot);
  }

  /** Gives bytes, or a value to send as JSON. */
  async answer(call: string, query: URLSearchParams, signal: AbortSignal): Promise<unknown> {
    const { fileSystem } = this.#snapshot.engine;
    const url = query.get("url") ?? "";
    if (call === "location") return this.#snapshot.url;
    if (call === "list" && url === this.#files.logUrl) {
      return collect(fileSystem.list(url, { from: query.get("from") ?? undefined, signal }));
    }
    if ((call !== "stat" && call !== "read") || !(await this.#files.includes(url))) {
      throw new DeltaError(
        "LOCATION_NOT_ALLOWED",
        "That is not a file of this table.",
        "Run deltactl explore for its own table.",
      );
    }
    if (call === "stat") return (await fileSystem.stat(url, { signal })) ?? null;
    return fileSystem.read(url, { range: rangeOf(query), signal });
  }
}

function rangeOf(query: URLSearchParams): ByteRange | undefined {
  const bounds = [query.get("start"), query.get("end")];
  if (bounds.every((bound) => bound === null)) return undefined;
  if (bounds.every((bound) => /^\d{1,15}$/.test(bound ?? "")))
    return { start: Number(bounds[0]), end: Number(bounds[1]) };
  throw new DeltaError("INVALID_ARGUMENT", "The byte range is malformed.", "Give start and end as whole numbers.");
}
