import type { ReadFilesOptions } from "@delta-kernel/ingest";
import type { StructField } from "@delta-kernel/kernel";
import { unsupported, unsupportedFormat } from "../errors.js";
import type { FileFormat } from "../files/formats.js";
import type { StatementParser } from "./statement-parser.js";
import { TransactOptions } from "./transact-options.js";
import { parseTransactColumn } from "./transact-types.js";

/** `OPENROWSET(BULK …)`, with its `WITH` list. */
export interface OpenRowset {
  readonly kind: "openrowset";
  readonly path: string;
  readonly dataSource?: string;
  readonly format: FileFormat | { readonly kind: "delta" };
  readonly columns?: readonly DeclaredColumn[];
  readonly maxErrors?: number;
}

/** A column, and where in the file it is if that is not settled by its name or its place in the list. */
export interface DeclaredColumn {
  readonly field: StructField;
  /** A delimited file's column, from 1. */
  readonly ordinal?: number;
  /** The names that lead to a nested field, from `'$.a.b'`. */
  readonly path?: readonly string[];
}

const OPTIONS = [
  ...["DATA_SOURCE", "FORMAT", "FIRSTROW", "HEADER_ROW", "FIELDTERMINATOR", "FIELDQUOTE", "ROWTERMINATOR"],
  ...["CODEPAGE", "DATAFILETYPE", "DATA_COMPRESSION", "PARSER_VERSION", "MAXERRORS", "ROWSET_OPTIONS"],
];
const FORMATS = ["PARQUET", "CSV", "JSON", "DELTA"];
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/\.parq(uet)?$/i, "PARQUET"],
  [/\.[ct]sv(\.gz)?$/i, "CSV"],
  [/\.(jsonl?|ndjson)(\.gz)?$/i, "JSON"],
];
const LINE_ENDS = ["\n", "\r\n", "\r"];
/** By T-SQL's custom, this character occurs in no file, and so turns a terminator off. */
const VERTICAL_TAB = "\v";

/** What follows the word `OPENROWSET`. */
export function parseOpenRowset(parser: StatementParser): OpenRowset {
  parser.expect("(");
  if (!parser.accept("BULK"))
    throw unsupported("OPENROWSET on a database (JDBC, ODBC or OLE DB)", "Use OPENROWSET(BULK …) on files.");
  const path = parser.atParameter() ? String(parser.parameter()) : parser.string();
  const options = new TransactOptions(parser, OPTIONS).takeRest();
  const columns =
    parser.at("WITH", "(") && parser.accept("WITH")
      ? parser.parenthesized(() => parseDeclaredColumn(parser))
      : undefined;
  const name =
    options.text("FORMAT") ?? ENDINGS.find(([ending]) => ending.test(path))?.[1] ?? options.required("FORMAT");
  const format = formatOf(name, options, columns !== undefined);
  return {
    kind: "openrowset",
    path,
    dataSource: options.text("DATA_SOURCE"),
    format,
    columns,
    maxErrors: options.number("MAXERRORS", 0, 2 ** 31 - 1),
  };
}

function parseDeclaredColumn(parser: StatementParser): DeclaredColumn {
  const field = parseTransactColumn(parser, parser.identifier());
  const { kind, text, start } = parser.peek();
  if (kind === "number" && /^[1-9]\d{0,3}$/.test(text)) return { field, ordinal: parser.count() };
  if (kind !== "string") return { field };
  const path = /^(?:(?:lax|strict)\s+)?\$((?:\.(?:"[^"]*"|[^.["]+))+)$/i.exec(parser.string())?.[1];
  if (path === undefined) throw parser.error("this is not a path to a field.", "Write it as '$.address.city'.", start);
  return { field, path: [...path.matchAll(/\.(?:"([^"]*)"|([^.]+))/g)].map((step) => step[1] ?? step[2]) };
}

function formatOf(name: string, options: TransactOptions, hasColumns: boolean): OpenRowset["format"] {
  switch (name.toUpperCase()) {
    case "PARQUET":
      return { kind: "parquet" };
    case "DELTA":
      return { kind: "delta" };
    case "JSON":
    case "JSONL":
      return { kind: "json", options: {} };
    case "CSV":
      return delimitedFormat(options, hasColumns);
    default:
      throw unsupportedFormat(name, FORMATS);
  }
}

function delimitedFormat(options: TransactOptions, hasColumns: boolean): FileFormat {
  const [delimiter, quote, rowEnd] = ["FIELDTERMINATOR", "FIELDQUOTE", "ROWTERMINATOR"].map((name) =>
    options.characters(name),
  );
  if (delimiter === VERTICAL_TAB) return { kind: "text", wholeFile: rowEnd === VERTICAL_TAB };
  if (rowEnd !== undefined && !LINE_ENDS.includes(rowEnd)) throw options.wrong("ROWTERMINATOR", "a line end");
  const firstRow = options.number("FIRSTROW", 1, 2 ** 31 - 1);
  const hasHeader = options.boolean("HEADER_ROW");
  const csv: ReadFilesOptions = {
    delimiter: delimiter ?? (hasColumns && !hasHeader ? "," : undefined),
    quote: quote === VERTICAL_TAB ? "" : quote,
    header: hasHeader ? 1 : hasHeader === false || hasColumns || firstRow !== undefined ? false : undefined,
    firstRow: hasHeader && firstRow === 1 ? undefined : firstRow,
    encoding: encodingOf(options),
  };
  return { kind: "csv", options: csv };
}

function encodingOf(options: TransactOptions): string | undefined {
  if (options.oneOf("DATAFILETYPE", { CHAR: false, WIDECHAR: true })) return "utf-16le";
  const page = options.text("CODEPAGE")?.toUpperCase();
  if (page === undefined || page === "RAW") return undefined;
  return page === "65001" ? "utf-8" : `windows-${page === "ACP" ? 1252 : page}`;
}
