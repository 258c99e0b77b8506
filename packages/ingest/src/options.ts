import type { StorageOptions } from "@delta-kernel/table";

/** The formats that can be loaded. `json` and `jsonl` both take an array of objects or a sequence of them. */
export const INPUT_FORMATS = ["csv", "tsv", "json", "jsonl", "parquet", "arrow"] as const;

/** One of {@link INPUT_FORMATS}. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** How CSV and TSV are read. What is left out is detected. */
export interface CsvOptions {
  /** What stands between cells: one or more characters. */
  readonly delimiter?: string;
  /** What encloses a cell, `"` by default. The empty string turns quoting off. */
  readonly quote?: string;
  /** The line that holds the column names, from 1, or `false` if there is none. Without one, cells go by position. */
  readonly header?: number | false;
  /** The line on which the data starts, from 1. */
  readonly firstRow?: number;
  /** How many rows at the end are not data. */
  readonly footerRows?: number;
  /** Texts that stand for null, beside the empty cell. */
  readonly nullText?: readonly string[];
  /** `false` keeps the spaces around unquoted cells. */
  readonly trim?: boolean;
  /** Reads a row of empty cells as a row of nulls, where it is otherwise passed over. */
  readonly keepBlankRows?: boolean;
  /** Reads a row that ends early as if its last cells were empty. */
  readonly allowShortRows?: boolean;
  /** Fills empty cells with 0, `""`, `false` or 1900-01-01, by type, instead of null. */
  readonly useTypeDefaults?: boolean;
  /** What to read in place of an empty cell, by column. */
  readonly defaults?: Readonly<Record<string, string>>;
}

/** How nested JSON becomes columns. */
export interface JsonOptions {
  /** Fields at this depth are kept whole if they have fields of their own. Top-level fields have depth 1. */
  readonly maxDepth?: number;
  /** Fields to keep whole, by name or by the end of their dotted path. */
  readonly keepFields?: readonly string[];
  /** How to store fields that are kept whole, or whose type varies: as JSON text (the default) or as a variant. */
  readonly keepAs?: "json" | "variant";
  /** Names whose typed forms are grouped: with `deceased`, `deceasedBoolean` becomes `deceased.boolean`. */
  readonly choiceFields?: readonly string[];
  /** Sets `maxDepth`, `keepFields` and `choiceFields` for FHIR resources. */
  readonly preset?: "fhir";
}

/** How values in text are read. */
export interface ValueOptions {
  /** A pattern such as `dd/MM/yyyy` or `yyyy-MM-dd hh:mm:ss.fff tt`. */
  readonly dateFormat?: string;
  /** The decimal mark. The other of the two, a space or an apostrophe may then group thousands. */
  readonly decimal?: "." | ",";
}

/** A record that could not be loaded. */
export interface RejectedRecord {
  readonly file: string;
  /** The line on which the record starts, from 1. */
  readonly line: number;
  readonly column?: string;
  readonly reason: string;
  /** The record as it was in the input. */
  readonly text: string;
}

/** Options of `readFiles`. */
export interface ReadFilesOptions extends CsvOptions, JsonOptions, ValueOptions {
  /** By default, taken from each file's first bytes and name. */
  readonly format?: InputFormat;
  /** The encoding of text, such as `utf-16le` or `windows-1251`. Detected by default. */
  readonly encoding?: string;
  /** Infers types from all of the input, which is then read twice, instead of from its first 4 MiB. */
  readonly inferAll?: boolean;
  /** Leaves out the columns that the table lacks, where the write would otherwise fail. */
  readonly ignoreExtraColumns?: boolean;
  /** How many bad records to leave out before the load fails. None by default. */
  readonly rejectLimit?: { readonly rows: number } | { readonly percent: number };
  /** Called with each bad record, when there is a `rejectLimit`. */
  readonly onReject?: (record: RejectedRecord) => void | Promise<void>;
  /** Told of each thing that was guessed or passed over, such as a code page or a title row. */
  readonly onNotice?: (message: string) => void;
  /** The largest record or line, in bytes. 16 MiB by default. */
  readonly maxRecordSize?: number;
  /** For inputs that are store URLs. */
  readonly storage?: StorageOptions;
}

export const DEFAULT_MAX_RECORD_SIZE = 16 * 2 ** 20;
/** The most fields that a schema may be inferred to have. */
export const MAX_COLUMNS = 10_000;
/** How deeply a record may nest. */
export const MAX_NESTING = 64;
