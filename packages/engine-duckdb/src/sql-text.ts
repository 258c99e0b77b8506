import { type DataType, DeltaError } from "@delta-kernel/kernel";
import { formatDecimal } from "@delta-kernel/kernel/toolkit";
import type { Value } from "@delta-kernel/kernel/vectors";

/** A name as DuckDB SQL. */
export function quoteName(name: string): string {
  if (name.includes("\0")) {
    throw new DeltaError("INVALID_ARGUMENT", "DuckDB cannot hold a name with a NUL character.", "Rename the column.");
  }
  return `"${name.replaceAll('"', '""')}"`;
}

/** A string as DuckDB SQL. A NUL character would end the statement's text, so it is spelt out. */
export function quoteText(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes("\0") ? `(${quoted.replaceAll("\0", "' || chr(0) || '")})` : quoted;
}

/** Paths for a reader of files, which would otherwise take `*`, `?` and `[` as wildcards. */
export function pathList(paths: readonly string[]): string {
  return `[${paths.map((path) => quoteText(path.replace(/[*?[]/g, "[$&]"))).join(", ")}]`;
}

const SIMPLE_TYPES = {
  boolean: "BOOLEAN",
  byte: "TINYINT",
  short: "SMALLINT",
  integer: "INTEGER",
  long: "BIGINT",
  float: "FLOAT",
  double: "DOUBLE",
  string: "VARCHAR",
  binary: "BLOB",
  date: "DATE",
  timestamp: "TIMESTAMPTZ",
  timestamp_ntz: "TIMESTAMP",
  void: "INTEGER",
} as const;

/** How DuckDB holds a variant: as its own `VARIANT`, which SQL can look into, or as the two binaries of a vector. */
export type VariantForm = "native" | "binary";

/** The DuckDB type that holds a Delta type's values. */
export function duckDbType(type: DataType, variants: VariantForm = "binary"): string {
  const of = (child: DataType): string => duckDbType(child, variants);
  switch (type.kind) {
    case "decimal":
      return `DECIMAL(${type.precision}, ${type.scale})`;
    case "array":
      return `${of(type.element)}[]`;
    case "map":
      return `MAP(${of(type.key)}, ${of(type.value)})`;
    case "struct":
      return `STRUCT(${type.fields.map((field) => `${quoteName(field.name)} ${of(field.type)}`).join(", ")})`;
    case "variant":
      return variants === "native" ? "VARIANT" : `STRUCT("metadata" BLOB, "value" BLOB)`;
    default:
      return SIMPLE_TYPES[type.kind];
  }
}

/** An exact value as DuckDB SQL of the type `duckDbType(type)`, whatever the connection's time zone. */
export function duckDbLiteral(value: Value, type: DataType): string {
  return `CAST(${value === null ? "NULL" : uncastLiteral(value, type)} AS ${duckDbType(type)})`;
}

function uncastLiteral(value: NonNullable<Value>, type: DataType): string {
  const items = value as readonly Value[];
  switch (type.kind) {
    case "binary":
      return `from_hex('${Buffer.from(value as Uint8Array).toString("hex")}')`;
    case "date":
      return `DATE '1970-01-01' + (${value})`;
    case "timestamp":
      return `make_timestamptz(CAST('${value}' AS BIGINT))`;
    case "timestamp_ntz":
      return `make_timestamp(CAST('${value}' AS BIGINT))`;
    case "decimal":
      return quoteText(formatDecimal(value as bigint, type.scale));
    case "array":
      return `[${items.map((item) => duckDbLiteral(item, type.element)).join(", ")}]`;
    case "map": {
      const side = (at: number, of: DataType): string[] =>
        items.map((entry) => duckDbLiteral((entry as Value[])[at], of));
      return `map([${side(0, type.key).join(", ")}], [${side(1, type.value).join(", ")}])`;
    }
    case "struct":
      return `row(${type.fields.map((field, index) => duckDbLiteral(items[index], field.type)).join(", ")})`;
    case "variant":
      return `row(${items.map((part) => duckDbLiteral(part, { kind: "binary" })).join(", ")})`;
    default:
      return quoteText(Object.is(value, -0) ? "-0.0" : String(value));
  }
}

/** SQL for a struct with these fields, or null where the struct `source` is null. */
export function rebuiltStruct(source: string, fields: readonly (readonly [name: string, sql: string])[]): string {
  const packed = fields.map(([name, sql]) => `${quoteName(name)} := ${sql}`).join(", ");
  return `CASE WHEN ${source} IS NOT NULL THEN struct_pack(${packed}) END`;
}

/** SQL for a list whose elements are converted; the list itself if `convert` changes nothing. */
export function convertedList(source: string, depth: number, convert: (element: string) => string): string {
  const element = `element_${depth}`;
  const converted = convert(element);
  return converted === element ? source : `list_transform(${source}, lambda ${element}: ${converted})`;
}

/** SQL for a map whose keys and values are converted; the map itself if nothing changes. */
export function convertedMap(
  source: string,
  depth: number,
  convert: (key: string, value: string) => readonly [key: string, value: string],
): string {
  const entry = `entry_${depth}`;
  const [key, value] = [`struct_extract_at(${entry}, 1)`, `struct_extract_at(${entry}, 2)`];
  const converted = convert(key, value);
  if (converted[0] === key && converted[1] === value) return source;
  const packed = `struct_pack(k := ${converted[0]}, v := ${converted[1]})`;
  return `map_from_entries(list_transform(map_entries(${source}), lambda ${entry}: ${packed}))`;
}
