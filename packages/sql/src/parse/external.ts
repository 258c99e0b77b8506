import type { FileFormatEntry, RejectLimit } from "@delta-kernel/catalog/internal";
import type { StructField } from "@delta-kernel/kernel";
import { unsupported, unsupportedFormat } from "../errors.js";
import { parseComputedColumn, parseQuery } from "../query/parse-query.js";
import type { StatementParser } from "./statement-parser.js";
import type { CreateExternalTable, ExternalObject, Secret, Statement } from "./statements.js";
import { TransactOptions } from "./transact-options.js";
import { parseTransactColumn } from "./transact-types.js";

const FORMAT_TYPES = ["parquet", "delimitedtext", "json", "delta"] as const;
const TEXT_OPTIONS = [
  "FIELD_TERMINATOR",
  "STRING_DELIMITER",
  "FIRST_ROW",
  "DATE_FORMAT",
  "USE_TYPE_DEFAULT",
  "ENCODING",
  "PARSER_VERSION",
];
const REJECT_OPTIONS = ["REJECT_TYPE", "REJECT_VALUE", "REJECT_SAMPLE_VALUE", "REJECTED_ROW_LOCATION"];
const MAX_INT = 2 ** 31 - 1;
const CODECS = {
  "org.apache.hadoop.io.compress.GzipCodec": "gzip",
  "org.apache.hadoop.io.compress.DefaultCodec": "deflate",
  "org.apache.hadoop.io.compress.SnappyCodec": "snappy",
  "org.apache.hadoop.io.compress.ZStandardCodec": "zstd",
} as const;

/** What follows `CREATE DATABASE SCOPED CREDENTIAL`, or its `ALTER`. */
export function parseCredential(parser: StatementParser, alters: boolean): Statement {
  const name = parser.identifier();
  parser.expect("WITH", "IDENTITY", "=");
  const identity = parser.string();
  const hasSecret = parser.accept(",") || parser.at("SECRET");
  return { kind: "setCredential", name, identity, alters, secret: hasSecret ? parseSecret(parser) : undefined };
}

function parseSecret(parser: StatementParser): Secret {
  parser.expect("SECRET", "=");
  if (!parser.accept("ENV", "(")) return { text: parser.string() };
  const variable = parser.string();
  parser.expect(")");
  return { variable };
}

/** What follows `CREATE EXTERNAL DATA SOURCE`. */
export function parseDataSource(parser: StatementParser): Statement {
  const name = parser.identifier();
  parser.expect("WITH");
  const options = new TransactOptions(parser, ["LOCATION", "CREDENTIAL", "TYPE", "PUSHDOWN"]).takeAll();
  const location = options.required("LOCATION");
  const scheme = /^(jdbc|odbc|sqlserver|oracle|teradata|mongodb|hdfs):/i.exec(location)?.[1];
  if (scheme !== undefined)
    throw unsupported(`A data source on ${scheme.toUpperCase()}`, "Use a folder, or an S3, Azure or HTTP URL.");
  const recursive = options.oneOf("TYPE", { HADOOP: true, BLOB_STORAGE: false }) ?? false;
  return { kind: "createDataSource", entry: { name, location, credential: options.text("CREDENTIAL"), recursive } };
}

/** What follows `CREATE EXTERNAL FILE FORMAT`. */
export function parseFileFormat(parser: StatementParser): Statement {
  const name = parser.identifier();
  parser.expect("WITH");
  const options = new TransactOptions(
    parser,
    ["FORMAT_TYPE", "DATA_COMPRESSION", "SERDE_METHOD", ...TEXT_OPTIONS],
    ["FORMAT_OPTIONS"],
  ).takeAll();
  const given = options.required("FORMAT_TYPE");
  const type = FORMAT_TYPES.find((each) => each === given.toLowerCase());
  if (type === undefined)
    throw unsupportedFormat(
      given,
      FORMAT_TYPES.map((each) => each.toUpperCase()),
    );
  const misplaced = TEXT_OPTIONS.find((option) => type !== "delimitedtext" && options.text(option) !== undefined);
  if (misplaced !== undefined) throw options.wrong(misplaced, "it only with FORMAT_TYPE = DELIMITEDTEXT");
  const entry: FileFormatEntry = { name, type, compression: options.oneOf("DATA_COMPRESSION", CODECS) };
  return { kind: "createFileFormat", entry: type === "delimitedtext" ? { ...entry, ...textOptions(options) } : entry };
}

function textOptions(options: TransactOptions): Partial<FileFormatEntry> {
  if (options.text("FIELD_TERMINATOR") === "") throw options.wrong("FIELD_TERMINATOR", "one or more characters");
  return {
    fieldTerminator: options.characters("FIELD_TERMINATOR"),
    stringDelimiter: options.characters("STRING_DELIMITER"),
    firstRow: options.number("FIRST_ROW", 1, 1000),
    dateFormat: options.text("DATE_FORMAT") || undefined,
    useTypeDefault: options.boolean("USE_TYPE_DEFAULT"),
    encoding: options.oneOf("ENCODING", { UTF8: "utf-8", UTF16: "utf-16le" }),
  };
}

/** What follows `CREATE EXTERNAL TABLE` in T-SQL. */
export function parseExternalTable(parser: StatementParser): CreateExternalTable {
  const name = parseTransactName(parser);
  const definitions = parseDefinitions(parser);
  parser.expect("WITH");
  const options = new TransactOptions(parser, [
    "LOCATION",
    "DATA_SOURCE",
    "FILE_FORMAT",
    "TABLE_OPTIONS",
    ...REJECT_OPTIONS,
  ]).takeAll();
  const place = {
    location: options.required("LOCATION"),
    dataSource: options.text("DATA_SOURCE"),
    fileFormat: options.required("FILE_FORMAT"),
  };
  const table = { kind: "createExternalTable", name, ...definitions, ...place, reject: rejectLimit(options) } as const;
  const isTyped = definitions.columns.length + definitions.computed.length > 0;
  if (!parser.at("AS")) {
    if (definitions.columns.length > 0 && definitions.names.length === 0) return table;
    throw parser.error(
      "an external table needs columns with types, or AS and a query.",
      "Declare each column as: name type.",
    );
  }
  if (isTyped)
    throw parser.error("the columns of CREATE EXTERNAL TABLE AS SELECT take no types.", "Cast in the query instead.");
  parser.expect("AS");
  return { ...table, query: parseQuery(parser, { transact: true }) };
}

/** In `database..table`, the schema is the default one. */
export function parseTransactName(parser: StatementParser): string[] {
  const parts = [parser.identifier()];
  while (parser.accept(".")) parts.push(parser.at(".") ? "dbo" : parser.identifier());
  return parts;
}

function parseDefinitions(parser: StatementParser): Pick<CreateExternalTable, "columns" | "computed" | "names"> {
  const columns: StructField[] = [];
  const computed: CreateExternalTable["computed"][number][] = [];
  const names: string[] = [];
  if (parser.at("(")) {
    parser.parenthesized(() => {
      const name = parser.identifier();
      if (parser.accept("AS"))
        computed.push({ name, sql: parseComputedColumn(parser), position: columns.length + computed.length });
      else if (parser.at(",") || parser.at(")")) names.push(name);
      else columns.push(parseTransactColumn(parser, name));
    });
  }
  return { columns, computed, names };
}

function rejectLimit(options: TransactOptions): RejectLimit | undefined {
  if (REJECT_OPTIONS.every((name) => options.text(name) === undefined)) return undefined;
  const type = options.oneOf("REJECT_TYPE", { VALUE: "value", PERCENTAGE: "percentage" } as const) ?? "value";
  return {
    type,
    value:
      (type === "value" ? options.number("REJECT_VALUE", 0, MAX_INT) : options.number("REJECT_VALUE", 0, 100, true)) ??
      0,
    sampleRows: options.number("REJECT_SAMPLE_VALUE", 0, MAX_INT),
    location: options.text("REJECTED_ROW_LOCATION"),
  };
}

/** What follows the `DROP` of a credential, data source or file format. */
export function parseDropExternal(parser: StatementParser, objects: ExternalObject): Statement {
  const ifExists = parser.accept("IF", "EXISTS");
  return { kind: "dropExternal", objects, ifExists, name: parser.identifier() };
}
