/** A variant value as a tree, with every type of Parquet's variant encoding kept apart. */
export type VariantNode =
  | { readonly kind: "null" }
  | { readonly kind: "boolean"; readonly value: boolean }
  /** A `date` counts days since 1970. */
  | { readonly kind: "byte" | "short" | "integer" | "date" | "float" | "double"; readonly value: number }
  /** Times count microseconds, or nanoseconds where the name says so, since 1970 or (`time`) since midnight. */
  | {
      readonly kind: "long" | "timestamp" | "timestamp_ntz" | "time" | "timestamp_nanos" | "timestamp_ntz_nanos";
      readonly value: bigint;
    }
  | { readonly kind: "decimal"; readonly unscaled: bigint; readonly scale: number }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "binary" | "uuid"; readonly value: Uint8Array }
  | { readonly kind: "array"; readonly elements: readonly VariantNode[] }
  | { readonly kind: "object"; readonly fields: ReadonlyMap<string, VariantNode> };

/** The low two bits of a value's first byte. */
export const BASIC_TYPE = { primitive: 0, shortString: 1, object: 2, array: 3 } as const;

/** The high six bits of a primitive's first byte. */
export const PRIMITIVE = {
  null: 0,
  true: 1,
  false: 2,
  byte: 3,
  short: 4,
  integer: 5,
  long: 6,
  double: 7,
  decimal4: 8,
  decimal8: 9,
  decimal16: 10,
  date: 11,
  timestamp: 12,
  timestamp_ntz: 13,
  float: 14,
  binary: 15,
  string: 16,
  time: 17,
  timestamp_nanos: 18,
  timestamp_ntz_nanos: 19,
  uuid: 20,
} as const;
