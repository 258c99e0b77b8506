import { type DataType, type StructType, types } from "@delta-kernel/kernel";
import { encodeVariant, type Value, variantFromJson } from "@delta-kernel/kernel/vectors";
import fc from "fast-check";

const leafType: fc.Arbitrary<DataType> = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.constantFrom<DataType>(
      types.boolean,
      types.byte,
      types.short,
      types.integer,
      types.long,
      types.float,
      types.double,
      types.string,
      types.binary,
      types.date,
      types.timestamp,
      types.timestampNtz,
      types.variant,
    ),
  },
  {
    weight: 1,
    arbitrary: fc.integer({ min: 1, max: 38 }).map((precision) => types.decimal(precision, precision >> 1)),
  },
);

function structType(depth: number): fc.Arbitrary<StructType> {
  const names = ["a", "a.b", "__proto__", "array"];
  return fc
    .array(fc.tuple(dataType(depth), fc.boolean()), { minLength: 1, maxLength: names.length })
    .map((fields) =>
      types.struct(fields.map(([type, nullable], index) => types.field(names[index], type, { nullable }))),
    );
}

function dataType(depth: number): fc.Arbitrary<DataType> {
  if (depth === 0) return leafType;
  const inner = dataType(depth - 1);
  return fc.oneof(
    leafType,
    structType(depth - 1),
    fc.tuple(inner, fc.boolean()).map(([element, containsNull]) => types.array(element, containsNull)),
    fc.tuple(inner, inner, fc.boolean()).map(([key, value, containsNull]) => types.map(key, value, containsNull)),
  );
}

const signed = (bits: number): fc.Arbitrary<number> =>
  fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });

function value(type: DataType, nullable: boolean): fc.Arbitrary<Value> {
  return nullable ? fc.option(presentValue(type), { freq: 4 }) : presentValue(type);
}

function presentValue(type: DataType): fc.Arbitrary<Value> {
  switch (type.kind) {
    case "boolean":
      return fc.boolean();
    case "byte":
      return signed(8);
    case "short":
      return signed(16);
    case "integer":
    case "date":
      return signed(32);
    case "float":
      return fc.float();
    case "double":
      return fc.double();
    case "string":
      return fc.string({ unit: "binary", maxLength: 5 });
    case "binary":
      return fc.uint8Array({ maxLength: 5 });
    case "decimal":
      return fc.bigInt({ min: 1n - 10n ** BigInt(type.precision), max: 10n ** BigInt(type.precision) - 1n });
    case "variant":
      return fc.constantFrom("1", '{"a":[null,"b"]}').map((json) => encodeVariant(variantFromJson(json)));
    case "array":
      return fc.array(value(type.element, type.containsNull), { maxLength: 3 });
    case "map":
      return fc.array(fc.tuple(presentValue(type.key), value(type.value, type.valueContainsNull)), { maxLength: 3 });
    case "struct":
      return fc.tuple(...type.fields.map((field) => value(field.type, field.nullable)));
    default:
      return fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
  }
}

/** A schema of any types, nested up to `depth`, with rows for it. */
export function anyTable(depth: number): fc.Arbitrary<{ schema: StructType; rows: Value[][] }> {
  return structType(depth).chain((schema) =>
    fc.array(presentValue(schema), { maxLength: 20, size: "max" }).map((rows) => ({ schema, rows: rows as Value[][] })),
  );
}
