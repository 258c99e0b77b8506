import type { AddFile } from "../actions/actions.js";
import type { Engine } from "../engine/engine.js";
import { FileColumns, numberReader, type Reader, textReader } from "../log/file-columns.js";
import { decodeUtf8 } from "../text/utf8.js";
import { columnAt, isValid, stringAt } from "../vectors/access.js";
import { takeBatch } from "../vectors/take.js";
import type { Batch, BytesVector } from "../vectors/vector.js";

/** Below this share of a range's rows, decoding each alone is quicker, and keeps no unwanted text alive. */
const DENSE = 0.5;

/** Reads some ascending rows of a string column. Where they are dense and ASCII, one call decodes them all. */
function stringsAt(batch: Batch, name: string, rows: Int32Array): Reader<string> {
  const vector = columnAt(batch, ["add", name])?.vector;
  const [first, last] = [rows[0], rows[rows.length - 1]];
  if (vector?.layout !== "bytes" || rows.length < DENSE * (last - first)) return textReader(batch, ["add", name]);
  const { offsets } = vector;
  const start = offsets[first];
  const text = decodeUtf8(vector.bytes, start, offsets[last + 1]);
  if (text.length !== offsets[last + 1] - start) return textReader(batch, ["add", name]);
  return (row) => (isValid(vector, row) ? text.slice(offsets[row] - start, offsets[row + 1] - start) : undefined);
}

function mapReader(batch: Batch, name: string): Reader<Record<string, string | null>> {
  const map = columnAt(batch, ["add", name])?.vector;
  if (map?.layout !== "map") return () => undefined;
  const [keys, values] = [map.keys as BytesVector, map.values as BytesVector];
  return (row) => {
    if (!isValid(map, row)) return undefined;
    let entries: Record<string, string | null> = {};
    for (let at = map.offsets[row]; at < map.offsets[row + 1]; at++) {
      const key = stringAt(keys, at);
      const value = isValid(values, at) ? stringAt(values, at) : null;
      // Assigning to this one key would set the prototype.
      if (key === "__proto__") entries = { ...entries, [key]: value };
      else entries[key] = value;
    }
    return entries;
  };
}

/** The typed statistics of some rows as JSON text, by position in `rows`. */
async function printStatistics(
  engine: Engine,
  batch: Batch,
  rows: Int32Array,
): Promise<(at: number) => string | undefined> {
  const parsed = columnAt(batch, ["add", "stats_parsed"]);
  if (parsed?.vector.layout !== "struct" || parsed.field.type.kind !== "struct") return () => undefined;
  const statistics = { schema: parsed.field.type, length: batch.length, columns: parsed.vector.children };
  const texts = await engine.json.serialize(takeBatch(statistics, rows));
  return (at) => (isValid(parsed.vector, rows[at]) ? stringAt(texts, at) : undefined);
}

/** Some rows of a batch of adds as objects. What the batch has no column for is left out, or has its default. */
export async function addFilesAt(engine: Engine, batch: Batch, rows: Int32Array): Promise<AddFile[]> {
  const files = new FileColumns(batch, "add");
  const number = (name: string): Reader<number> => numberReader(batch, ["add", name]);
  const [size, modificationTime, dataChange] = [number("size"), number("modificationTime"), number("dataChange")];
  const [baseRowId, rowCommitVersion] = [number("baseRowId"), number("defaultRowCommitVersion")];
  const [partitionValues, tags] = [mapReader(batch, "partitionValues"), mapReader(batch, "tags")];
  const [path, stats, provider] = ["path", "stats", "clusteringProvider"].map((name) => stringsAt(batch, name, rows));
  const printed = await printStatistics(engine, batch, rows);
  return Array.from(rows, (row, at) => {
    const file: { -readonly [K in keyof AddFile]: AddFile[K] } = {
      kind: "add",
      path: path(row) ?? "",
      partitionValues: partitionValues(row) ?? {},
      size: size(row) ?? 0,
      modificationTime: modificationTime(row) ?? 0,
      dataChange: dataChange(row) !== 0,
    };
    setIfDefined(file, "stats", stats(row) ?? printed(at));
    setIfDefined(file, "tags", tags(row));
    setIfDefined(file, "deletionVector", files.deletionVectorAt(row));
    setIfDefined(file, "baseRowId", baseRowId(row));
    setIfDefined(file, "defaultRowCommitVersion", rowCommitVersion(row));
    setIfDefined(file, "clusteringProvider", provider(row));
    return file;
  });
}

/** Sets a property unless the value is `undefined`, so that an object equals its own JSON. */
export function setIfDefined<T, K extends keyof T>(target: T, key: K, value: T[K] | undefined): void {
  if (value !== undefined) target[key] = value;
}
