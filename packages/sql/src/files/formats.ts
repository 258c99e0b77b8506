import type { FileFormatEntry, Properties } from "@delta-kernel/catalog/internal";
import type { ReadFilesOptions } from "@delta-kernel/ingest";
import type { ParquetCompression } from "@delta-kernel/kernel";
import { invalid, unknownOption, unsupported } from "../errors.js";

/** How text is compressed when it is written. */
export type TextCompression = "gzip" | "deflate";

/** How files are laid out. */
export type FileFormat =
  | { readonly kind: "parquet"; readonly compression?: ParquetCompression; readonly mergesSchemas?: boolean }
  | RecordFormat
  | { readonly kind: "text"; readonly wholeFile: boolean }
  | { readonly kind: "binaryfile" };

/** CSV or JSON, which `ingest` parses. */
export interface RecordFormat {
  readonly kind: "csv" | "json";
  readonly options: ReadFilesOptions;
  readonly compression?: TextCompression;
  /** Makes every inferred column text. */
  readonly asText?: boolean;
  /** Leaves out the records that do not fit, however many there are. */
  readonly dropsMalformed?: boolean;
}

/** What Spark's `OPTIONS` say. */
export interface ReadingOptions {
  readonly format: FileFormat;
  readonly recursive: boolean;
}

const TEXT_OPTIONS = ["encoding", "dateFormat", "mode", "compression", "multiLine", "inferSchema"];
const OPTION_NAMES = {
  parquet: ["compression", "mergeSchema"],
  csv: [
    ...TEXT_OPTIONS,
    "header",
    "sep",
    "delimiter",
    "quote",
    "escape",
    "nullValue",
    "firstRow",
    "footerRows",
    "decimal",
    "trim",
    "allowShortRows",
  ],
  json: [...TEXT_OPTIONS, "maxDepth"],
  text: ["wholeText"],
  binaryfile: [],
} as const;

/** Reads Spark's `OPTIONS`. With `hasColumns`, a CSV file's cells go by position, and it has no header unless it says so. */
export function sparkFormat(kind: FileFormat["kind"], given: Properties, hasColumns: boolean): ReadingOptions {
  const options = new SparkOptions(given, kind.toUpperCase(), [...OPTION_NAMES[kind], "recursiveFileLookup"]);
  return { format: formatOf(kind, options, hasColumns), recursive: options.boolean("recursiveFileLookup") ?? false };
}

function formatOf(kind: FileFormat["kind"], options: SparkOptions, hasColumns: boolean): FileFormat {
  switch (kind) {
    case "parquet": {
      const compression = options.oneOf("compression", ["snappy", "zstd", "gzip", "none"] as const);
      return { kind, compression, mergesSchemas: options.boolean("mergeSchema") };
    }
    case "text":
      return { kind, wholeFile: options.boolean("wholeText") ?? false };
    case "binaryfile":
      return { kind };
    default: {
      const compression = options.oneOf("compression", ["gzip", "deflate", "none"] as const);
      const own = kind === "csv" ? csvOptions(options, hasColumns) : { maxDepth: options.count("maxDepth") };
      return {
        kind,
        options: { ...own, encoding: options.text("encoding"), dateFormat: options.text("dateFormat") },
        compression: compression === "none" ? undefined : compression,
        asText: kind === "csv" && options.boolean("inferSchema") === false,
        dropsMalformed: options.oneOf("mode", ["failfast", "dropmalformed"] as const) === "dropmalformed",
      };
    }
  }
}

function csvOptions(options: SparkOptions, hasColumns: boolean): ReadFilesOptions {
  const quote = options.text("quote");
  if ((options.text("escape") ?? quote ?? '"') !== (quote ?? '"'))
    throw unsupported("An escape character other than the quote", "Double the quotes instead.");
  const hasHeader = /^\d+$/.test(options.text("header") ?? "") ? options.count("header") : options.boolean("header");
  const headerLine = hasHeader === true ? 1 : hasHeader;
  const nullValue = options.text("nullValue");
  return {
    delimiter:
      (options.text("sep") ?? options.text("delimiter"))?.replaceAll("\\t", "\t") ?? (hasColumns ? "," : undefined),
    quote,
    header: hasColumns ? false : headerLine,
    firstRow: options.count("firstRow") ?? (hasColumns && headerLine ? headerLine + 1 : undefined),
    footerRows: options.count("footerRows"),
    nullText: nullValue ? [nullValue] : undefined,
    decimal: options.oneOf("decimal", [".", ","] as const),
    trim: options.boolean("trim"),
    allowShortRows: options.boolean("allowShortRows"),
  };
}

/** An external file format, with T-SQL's defaults: cells end at `|`, nothing quotes them, and spaces count. */
export function transactFormat(entry: FileFormatEntry): FileFormat {
  const { type, compression } = entry;
  if (type === "parquet" || type === "delta")
    return { kind: "parquet", compression: compression === "deflate" ? "gzip" : compression };
  if (compression === "snappy" || compression === "zstd") {
    throw unsupported(
      `Text compressed with ${compression}, as in the file format "${entry.name}",`,
      "Use the GzipCodec or the DefaultCodec.",
    );
  }
  if (type === "json") return { kind: "json", options: {}, compression };
  const options: ReadFilesOptions = {
    delimiter: entry.fieldTerminator ?? "|",
    quote: entry.stringDelimiter ?? "",
    header: false,
    firstRow: entry.firstRow,
    trim: false,
    dateFormat: entry.dateFormat,
    useTypeDefaults: entry.useTypeDefault,
    encoding: entry.encoding,
  };
  return { kind: "csv", options, compression };
}

/** Options whose names ignore case. */
class SparkOptions {
  private readonly values = new Map<string, string>();

  constructor(given: Properties, place: string, known: readonly string[]) {
    for (const [key, value] of given) {
      const name = known.find((each) => each.toLowerCase() === key.toLowerCase());
      if (name === undefined) throw unknownOption(key, place, known);
      this.values.set(name, value);
    }
  }

  text(name: string): string | undefined {
    return this.values.get(name);
  }

  oneOf<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((each) => each === text?.toLowerCase());
    if (text === undefined || choice !== undefined) return choice;
    throw invalid(`The option ${name} cannot be "${text}".`, `Use one of ${choices.join(", ")}.`);
  }

  boolean(name: string): boolean | undefined {
    const choice = this.oneOf(name, ["true", "false"]);
    return choice === undefined ? undefined : choice === "true";
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined || /^\d{1,9}$/.test(text)) return text === undefined ? undefined : Number(text);
    throw invalid(`The option ${name} cannot be "${text}".`, "Give a whole number.");
  }
}
