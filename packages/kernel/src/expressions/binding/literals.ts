import type { DataType } from "../../schema/types.js";
import { fitsPrecision } from "../../text/decimal.js";
import type { Value } from "../../vectors/vector.js";
import { integerBits } from "../type-classes.js";

/** Whether a value has the form that its type calls for. A typed array would silently wrap or drop any other. */
export function isValueOf(value: Value, type: DataType): boolean {
  if (value === null) return true;
  switch (type.kind) {
    case "void":
      return false;
    case "boolean":
    case "string":
      return typeof value === type.kind;
    case "float":
    case "double":
      return typeof value === "number" && (type.kind === "double" || Object.is(Math.fround(value), value));
    case "byte":
    case "short":
    case "integer":
    case "date": {
      const spare = 32 - (integerBits(type) || 32);
      return typeof value === "number" && (value << spare) >> spare === value;
    }
    case "long":
    case "timestamp":
    case "timestamp_ntz":
      return typeof value === "bigint" && BigInt.asIntN(64, value) === value;
    case "decimal":
      return typeof value === "bigint" && fitsPrecision(value, type.precision);
    case "binary":
      return value instanceof Uint8Array;
    case "array":
      return Array.isArray(value) && value.every((element) => isValueOf(element, type.element));
    case "map":
      return Array.isArray(value) && value.every((entry) => areValuesOf(entry, [type.key, type.value]));
    case "struct":
      return areValuesOf(
        value,
        type.fields.map((field) => field.type),
      );
    case "variant":
      return areValuesOf(value, [{ kind: "binary" }, { kind: "binary" }]);
  }
}

function areValuesOf(value: Value, parts: readonly DataType[]): boolean {
  return Array.isArray(value) && value.length === parts.length && parts.every((type, at) => isValueOf(value[at], type));
}
