import { type DataType, types } from "@delta-kernel/kernel";
import { type DuckDBType, DuckDBTypeId } from "@duckdb/node-api";
import { convertedList, convertedMap, duckDbType, rebuiltStruct } from "./sql-text.js";

const EXACT_TYPES: ReadonlyMap<DuckDBTypeId, DataType> = new Map<DuckDBTypeId, DataType>([
  [DuckDBTypeId.BOOLEAN, types.boolean],
  [DuckDBTypeId.TINYINT, types.byte],
  [DuckDBTypeId.SMALLINT, types.short],
  [DuckDBTypeId.INTEGER, types.integer],
  [DuckDBTypeId.BIGINT, types.long],
  // What sum() gives for integers, where Spark gives a long. The reader of chunks refuses a value that does not fit.
  [DuckDBTypeId.HUGEINT, types.long],
  [DuckDBTypeId.FLOAT, types.float],
  [DuckDBTypeId.DOUBLE, types.double],
  [DuckDBTypeId.VARCHAR, types.string],
  [DuckDBTypeId.BLOB, types.binary],
  [DuckDBTypeId.DATE, types.date],
  [DuckDBTypeId.TIMESTAMP_TZ, types.timestamp],
  [DuckDBTypeId.TIMESTAMP, types.timestampNtz],
]);

const CAST_TYPES: ReadonlyMap<DuckDBTypeId, DataType> = new Map<DuckDBTypeId, DataType>([
  [DuckDBTypeId.UTINYINT, types.short],
  [DuckDBTypeId.USMALLINT, types.integer],
  [DuckDBTypeId.UINTEGER, types.long],
  [DuckDBTypeId.UBIGINT, types.decimal(20, 0)],
  [DuckDBTypeId.UHUGEINT, types.decimal(38, 0)],
  [DuckDBTypeId.TIMESTAMP_S, types.timestampNtz],
  [DuckDBTypeId.TIMESTAMP_MS, types.timestampNtz],
  [DuckDBTypeId.TIMESTAMP_NS, types.timestampNtz],
  [DuckDBTypeId.VARIANT, types.variant],
  [DuckDBTypeId.SQLNULL, types.void],
]);

/** The Delta type that holds a DuckDB type's values. Those that Delta lacks, such as times and UUIDs, become text. */
export function deltaTypeOf(type: DuckDBType): DataType {
  switch (type.typeId) {
    case DuckDBTypeId.DECIMAL:
      return types.decimal(type.width, type.scale);
    case DuckDBTypeId.LIST:
    case DuckDBTypeId.ARRAY:
      return types.array(deltaTypeOf(type.valueType));
    case DuckDBTypeId.MAP:
      return types.map(deltaTypeOf(type.keyType), deltaTypeOf(type.valueType));
    case DuckDBTypeId.STRUCT:
      return types.struct(
        type.entryTypes.map((entry, at) => types.field(fieldName(type.entryNames, at), deltaTypeOf(entry))),
      );
    default:
      return EXACT_TYPES.get(type.typeId) ?? CAST_TYPES.get(type.typeId) ?? types.string;
  }
}

/** SQL that lays `sql` out as a vector of `deltaTypeOf(type)` is; `sql` itself if it already is. */
export function asDeltaLayout(sql: string, type: DuckDBType, depth = 0): string {
  const inner = (child: string, childType: DuckDBType): string => asDeltaLayout(child, childType, depth + 1);
  switch (type.typeId) {
    case DuckDBTypeId.DECIMAL:
      return sql;
    case DuckDBTypeId.ARRAY:
      return convertedList(`list_slice(${sql}, 1, ${type.length})`, depth, (element) => inner(element, type.valueType));
    case DuckDBTypeId.LIST:
      return convertedList(sql, depth, (element) => inner(element, type.valueType));
    case DuckDBTypeId.MAP:
      return convertedMap(sql, depth, (key, value) => [inner(key, type.keyType), inner(value, type.valueType)]);
    case DuckDBTypeId.STRUCT: {
      const sources = type.entryTypes.map((_, at) => `struct_extract_at(${sql}, ${at + 1})`);
      const fields = sources.map(
        (source, at) => [fieldName(type.entryNames, at), inner(source, type.entryTypes[at])] as const,
      );
      return fields.every(([, field], at) => field === sources[at]) ? sql : rebuiltStruct(sql, fields);
    }
    case DuckDBTypeId.VARIANT:
      return `CASE WHEN ${sql} IS NOT NULL THEN CAST(variant_to_parquet_variant(${sql}) AS ${duckDbType(types.variant)}) END`;
    default:
      return EXACT_TYPES.has(type.typeId) ? sql : `CAST(${sql} AS ${duckDbType(deltaTypeOf(type))})`;
  }
}

/** The fields of `row(1, 2)` have no names, so they get Spark's. */
function fieldName(names: readonly string[], at: number): string {
  return names[at] || `col${at + 1}`;
}
