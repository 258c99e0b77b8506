import type { JsonObject } from "../json/value.js";

/** What any type may have. */
export interface TypeBase {
  /** The log's declaration of a user-defined type of Spark, such as a vector, whose values are stored as this type. */
  readonly userDefined?: JsonObject;
}

/** A type without parameters. Its `kind` is its name in the log. */
export interface SimpleType extends TypeBase {
  readonly kind:
    | "boolean"
    | "byte"
    | "short"
    | "integer"
    | "long"
    | "float"
    | "double"
    | "binary"
    | "date"
    | "timestamp"
    | "timestamp_ntz"
    | "variant"
    | "void";
}

/** UTF-8 text. Without a `collation` it orders by its bytes. */
export interface StringType extends TypeBase {
  readonly kind: "string";
  /** As in the log, such as `spark.UTF8_LCASE` or `icu.de_DE`. */
  readonly collation?: string;
}

/** An exact number of up to 38 digits, `scale` of them after the point. */
export interface DecimalType extends TypeBase {
  readonly kind: "decimal";
  readonly precision: number;
  readonly scale: number;
}

/** A list of values of one type. */
export interface ArrayType extends TypeBase {
  readonly kind: "array";
  readonly element: DataType;
  readonly containsNull: boolean;
}

/** Entries whose keys are never null. */
export interface MapType extends TypeBase {
  readonly kind: "map";
  readonly key: DataType;
  readonly value: DataType;
  readonly valueContainsNull: boolean;
}

/** Named fields in order. A table's schema is a struct. */
export interface StructType extends TypeBase {
  readonly kind: "struct";
  readonly fields: readonly StructField[];
}

/** A column of a table, or a field of a struct. */
export interface StructField {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  /** As in the log: comments, column mapping, generation expressions and so on. */
  readonly metadata: JsonObject;
}

/** A type of the Delta protocol, as immutable plain data. */
export type DataType = SimpleType | StringType | DecimalType | ArrayType | MapType | StructType;

/** The names that lead from a table's schema to a column or nested field. A name may hold dots. */
export type ColumnPath = readonly string[];

/**
 * Makes types and schemas.
 *
 * @example
 * ```ts
 * const schema = types.struct([types.field("id", types.long, { nullable: false }), types.field("city", types.string)]);
 * ```
 */
export const types = {
  boolean: { kind: "boolean" } as SimpleType,
  byte: { kind: "byte" } as SimpleType,
  short: { kind: "short" } as SimpleType,
  integer: { kind: "integer" } as SimpleType,
  long: { kind: "long" } as SimpleType,
  float: { kind: "float" } as SimpleType,
  double: { kind: "double" } as SimpleType,
  string: { kind: "string" } as StringType,
  binary: { kind: "binary" } as SimpleType,
  date: { kind: "date" } as SimpleType,
  timestamp: { kind: "timestamp" } as SimpleType,
  timestampNtz: { kind: "timestamp_ntz" } as SimpleType,
  variant: { kind: "variant" } as SimpleType,
  void: { kind: "void" } as SimpleType,
  decimal: (precision: number, scale: number): DecimalType => ({ kind: "decimal", precision, scale }),
  array: (element: DataType, containsNull = true): ArrayType => ({ kind: "array", element, containsNull }),
  map: (key: DataType, value: DataType, valueContainsNull = true): MapType => ({
    kind: "map",
    key,
    value,
    valueContainsNull,
  }),
  struct: (fields: readonly StructField[]): StructType => ({ kind: "struct", fields }),
  field: (
    name: string,
    type: DataType,
    options: Partial<Pick<StructField, "nullable" | "metadata">> = {},
  ): StructField => ({
    name,
    type,
    nullable: options.nullable ?? true,
    metadata: options.metadata ?? {},
  }),
} as const;
