import {
  type ColumnPath,
  canWiden,
  type DataType,
  DeltaError,
  type StructField,
  type StructType,
  sameType,
} from "@delta-kernel/kernel";
import { sparkTypeName } from "@delta-kernel/kernel/expressions";
import { DuckDBTypeId } from "@duckdb/node-api";
import { asDeltaLayout, deltaTypeOf } from "../delta-types.js";
import { convertedList, convertedMap, duckDbType, pathList, rebuiltStruct, type VariantForm } from "../sql-text.js";
import { isLegacyCalendar, rebasedDate, rebasedMicros } from "./calendar.js";
import type { FileLayout, StoredField } from "./layout.js";

/** How to read files of one layout. */
export interface ConformRequest {
  /** With the names and ids that the files use. */
  readonly schema: StructType;
  /** The same shape, with the names that the result's nested fields get. `schema` by default. */
  readonly resultSchema?: StructType;
  readonly matchBy: "name" | "id";
  readonly variants: VariantForm;
  /** Casts a value of any other type, where a Delta table's file would be refused. */
  readonly lenient?: boolean;
  /** Names a file of this layout in errors. */
  readonly file: string;
}

/** A `FROM` item for files of one layout. Its columns are `c0`, `c1`, …, `file_index` and `file_row_number`. */
export function parquetSource(paths: readonly string[], layout: FileLayout): string {
  const names = layout.columns.map((_, index) => `c${index}`).join(", ");
  // Writers leave NaN out of a footer's bounds, so DuckDB must not trust a float's maximum.
  return `read_parquet(${pathList(paths)}, hive_partitioning = false, can_have_nan = true) AS stored(${names})`;
}

/** For each column of the request, SQL over {@link parquetSource} that gives it with the requested type. */
export function conformColumns(layout: FileLayout, request: ConformRequest): string[] {
  if (request.matchBy === "id" && layout.columns.every((column) => column.id === null)) {
    throw fileError("MISSING_FIELD_IDS", request.file, "has no field ids, but the table maps its columns by id");
  }
  const result = request.resultSchema ?? request.schema;
  return new Conformer(layout, request).fields(layout.columns, (index) => `c${index}`, request.schema, result, []);
}

class Conformer {
  constructor(
    private readonly layout: FileLayout,
    private readonly request: ConformRequest,
  ) {}

  fields(
    stored: readonly StoredField[],
    sqlOf: (index: number) => string,
    wanted: StructType,
    result: StructType,
    path: ColumnPath,
  ): string[] {
    return wanted.fields.map((field, at) => {
      const { name, type } = result.fields[at];
      const index = this.indexOf(stored, field);
      return index < 0 ? this.nullOf(type) : this.value(sqlOf(index), stored[index], field.type, type, [...path, name]);
    });
  }

  private indexOf(stored: readonly StoredField[], { name, metadata }: StructField): number {
    const id = metadata["parquet.field.id"];
    if (this.request.matchBy === "id" && id !== undefined) return stored.findIndex((field) => field.id === id);
    const exact = stored.findIndex((field) => field.name === name);
    return exact >= 0 ? exact : stored.findIndex((field) => field.name.toLowerCase() === name.toLowerCase());
  }

  private nullOf(type: DataType): string {
    return `CAST(NULL AS ${duckDbType(type, this.request.variants)})`;
  }

  private value(sql: string, stored: StoredField, wanted: DataType, result: DataType, path: ColumnPath): string {
    if (stored.isAlwaysNull || wanted.kind === "void") return this.nullOf(result);
    const { type, children } = stored;
    if (type.typeId === DuckDBTypeId.STRUCT && wanted.kind === "struct" && result.kind === "struct") {
      const sqlOf = (index: number): string => `struct_extract_at(${sql}, ${index + 1})`;
      const fields = this.fields(children, sqlOf, wanted, result, path).map(
        (field, at) => [result.fields[at].name, field] as const,
      );
      const isSame =
        fields.length === children.length &&
        fields.every(([name, field], at) => field === sqlOf(at) && name === type.entryNames[at]);
      return isSame ? sql : rebuiltStruct(sql, fields);
    }
    if (type.typeId === DuckDBTypeId.LIST && wanted.kind === "array" && result.kind === "array") {
      return convertedList(sql, path.length, (element) =>
        this.value(element, children[0], wanted.element, result.element, [...path, "element"]),
      );
    }
    if (type.typeId === DuckDBTypeId.MAP && wanted.kind === "map" && result.kind === "map") {
      return convertedMap(sql, path.length, (key, value) => [
        this.value(key, children[0], wanted.key, result.key, [...path, "key"]),
        this.value(value, children[1], wanted.value, result.value, [...path, "value"]),
      ]);
    }
    const converted = wanted.kind === "variant" ? this.variant(sql, stored) : this.leaf(sql, stored, wanted);
    if (converted !== undefined) return converted;
    if (this.request.lenient)
      return `CAST(${wanted.kind === "string" && children.length > 0 ? `to_json(${sql})` : sql} AS ${duckDbType(result, this.request.variants)})`;
    const problem = `stores ${path.join(".")} as ${sparkTypeName(deltaTypeOf(type))}, which cannot be read as ${sparkTypeName(result)}`;
    throw fileError("INCOMPATIBLE_FILE_TYPE", this.request.file, problem);
  }

  /** DuckDB decodes a variant itself if the footer marks it as one. Early writers left a plain struct. */
  private variant(sql: string, { type, children }: StoredField): string | undefined {
    const isNative = this.request.variants === "native";
    if (type.typeId === DuckDBTypeId.VARIANT) return isNative ? sql : asDeltaLayout(sql, type);
    const names = children.map((child) => child.name);
    if (names.includes("typed_value")) {
      throw fileError(
        "UNSUPPORTED_DATA_FILE",
        this.request.file,
        "has a shredded variant that its footer does not mark, which DuckDB cannot read",
      );
    }
    if (!names.includes("metadata") || !names.includes("value")) return undefined;
    const [metadata, value] = ["metadata", "value"].map(
      (name) => `struct_extract_at(${sql}, ${names.indexOf(name) + 1})`,
    );
    return isNative
      ? `variant_bytes_to_variant(${metadata} || ${value})`
      : rebuiltStruct(sql, [
          ["metadata", metadata],
          ["value", value],
        ]);
  }

  private leaf(sql: string, stored: StoredField, wanted: DataType): string | undefined {
    const from = deltaTypeOf(stored.type);
    const isLegacy = isLegacyCalendar(this.layout, stored);
    const value = from.kind === "date" && isLegacy ? rebasedDate(sql) : asDeltaLayout(sql, stored.type);
    if (isTimestamp(from) && isTimestamp(wanted)) {
      // Spark never rebased timestamps without a zone.
      const rebases = isLegacy && wanted.kind === "timestamp";
      if (from.kind === wanted.kind && !rebases) return value;
      // A cast between the two kinds would apply the connection's time zone, and is slow.
      const micros = rebases
        ? rebasedMicros(`epoch_us(${value})`, this.layout, this.request.file)
        : `epoch_us(${value})`;
      return `${wanted.kind === "timestamp" ? "make_timestamptz" : "make_timestamp"}(${micros})`;
    }
    if (sameType(from, wanted) || (from.kind === "string" && wanted.kind === "string")) return value;
    if (from.kind === "binary" && wanted.kind === "string") return `decode(${value})`;
    if (from.kind === "string" && wanted.kind === "binary") return `encode(${value})`;
    return canWiden(from, wanted) || isCheckedNarrowing(from, wanted)
      ? `CAST(${value} AS ${duckDbType(wanted)})`
      : undefined;
  }
}

function isTimestamp({ kind }: DataType): boolean {
  return kind === "timestamp" || kind === "timestamp_ntz";
}

/** Some writers store a value in more room than its column has. The cast fails for one that does not fit. */
function isCheckedNarrowing(from: DataType, to: DataType): boolean {
  if (from.kind === "decimal" && to.kind === "decimal") return from.scale <= to.scale;
  return from.kind === "integer" && (to.kind === "byte" || to.kind === "short");
}

function fileError(code: DeltaError["code"], file: string, problem: string): DeltaError {
  return new DeltaError(code, `The Parquet file ${file} ${problem}.`, "Rewrite the file to match the table.", {
    details: { file },
  });
}
