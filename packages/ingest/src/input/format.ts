import { errorAt, malformed } from "../errors.js";
import type { InputFormat } from "../options.js";
import { asBuffer, startsWith } from "./byte-stream.js";

const EXTENSIONS: Record<string, InputFormat> = {
  csv: "csv",
  tsv: "tsv",
  tab: "tsv",
  json: "json",
  jsonl: "jsonl",
  ndjson: "jsonl",
  parquet: "parquet",
  arrow: "arrow",
  arrows: "arrow",
  feather: "arrow",
  ipc: "arrow",
};

const SIGNATURES = [
  ["PAR1\x15", "parquet"],
  ["ARROW1\0", "arrow"],
  ["\xff\xff\xff\xff", "arrow"],
] as const;

const UNSUPPORTED = [
  ["PK\x03\x04", "a zip archive or an Excel workbook"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook"],
  ["ORC\n", "ORC"],
  ["Obj\x01", "Avro"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd"],
  ["BZh91AY", "compressed with bzip2"],
  ["\xfd7zXZ", "compressed with xz"],
  ["%PDF-", "a PDF document"],
  ["SQLite format 3", "an SQLite database"],
] as const;

/** A file's format, by its first (inflated) bytes and then by its name. */
export function detectFormat(name: string, head: Uint8Array): InputFormat {
  const signed = SIGNATURES.find(([bytes]) => startsWith(head, bytes));
  if (signed) return signed[1];
  const unsupported = UNSUPPORTED.find(([bytes]) => startsWith(head, bytes));
  if (unsupported) {
    const fault = malformed(
      `the file is ${unsupported[1]}`,
      "Save or unpack it as CSV, JSON, Parquet or Arrow, plain or in gzip.",
    );
    throw errorAt(name, undefined, fault);
  }
  const extension = /\.([a-z]+)(?:\.gz)?$/.exec(name.toLowerCase())?.[1] ?? "";
  if (Object.hasOwn(EXTENSIONS, extension)) return EXTENSIONS[extension];
  // Dropping the bytes that are not printable ASCII makes this hold for any encoding.
  const text = asBuffer(head.subarray(0, 4096))
    .toString("latin1")
    .replace(/[^!-~\n]/g, "");
  return /^(?:(?:\/\/|```).*\n|\n)*(?:\{|\[\n*[{\]])/.test(text) ? "json" : "csv";
}
