import { type DataType, type StructType, types } from "@delta-kernel/kernel";
import type { Value } from "@delta-kernel/kernel/vectors";
import fc from "fast-check";

const SCALARS = [
  ...[types.boolean, types.byte, types.short, types.integer, types.long, types.float, types.double, types.string],
  ...[types.binary, types.date, types.timestamp, types.timestampNtz, types.decimal(38, 10), types.decimal(5, 0)],
];
const NAMES = ["a", "B c", "__proto__", "é.😀", "constructor"];

function typeOfDepth(depth: number): fc.Arbitrary<DataType> {
  if (depth === 0) return fc.constantFrom(...SCALARS);
  const inner = typeOfDepth(depth - 1);
  const key = fc.constantFrom<DataType>(types.string, types.integer, types.date);
  return fc.oneof(
    { weight: 3, arbitrary: typeOfDepth(0) },
    inner.map((element) => types.array(element)),
    fc.tuple(key, inner).map(([keys, values]) => types.map(keys, values)),
    structOf(inner),
  );
}

function structOf(type: fc.Arbitrary<DataType>): fc.Arbitrary<StructType> {
  return fc
    .array(type, { minLength: 1, maxLength: NAMES.length })
    .map((all) => types.struct(all.map((one, index) => types.field(NAMES[index], one))));
}

function present(type: DataType): fc.Arbitrary<Value> {
  const integer = (bits: number) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
  switch (type.kind) {
    case "boolean":
      return fc.boolean();
    case "byte":
    case "short":
    case "integer":
      return integer({ byte: 8, short: 16, integer: 32 }[type.kind]);
    case "long":
      return fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
    case "float":
      return fc.float();
    case "double":
      return fc.double();
    case "decimal":
      return fc.bigInt({ min: 1n - 10n ** BigInt(type.precision), max: 10n ** BigInt(type.precision) - 1n });
    case "string":
      return fc.string({ unit: fc.constantFrom(...'ab ,;"\\\n\r\t\0é\uff5e😀\ufeff'), maxLength: 70, size: "medium" });
    case "binary":
      return fc.uint8Array({ maxLength: 9 });
    case "date":
      return fc.integer({ min: -719_162, max: 2_932_896 });
    case "array":
      return fc.array(valueOrNull(type.element), { maxLength: 3 });
    case "map":
      return fc.uniqueArray(fc.tuple(present(type.key), valueOrNull(type.value)), {
        maxLength: 3,
        selector: ([key]) => key,
      });
    case "struct":
      return fc.tuple(...type.fields.map((field) => valueOrNull(field.type)));
    default:
      return fc.bigInt({ min: -62_135_596_800_000_000n, max: 253_402_300_799_999_999n });
  }
}

const valueOrNull = (type: DataType): fc.Arbitrary<Value> => fc.option(present(type), { freq: 4 });

/** A schema of any types, with awkward names, and some rows of it. */
export const tables = structOf(typeOfDepth(2)).chain((schema) =>
  fc.record({
    schema: fc.constant(schema),
    rows: fc.array(present(schema) as fc.Arbitrary<Value[]>, { maxLength: 20, size: "max" }),
  }),
);
