import { isDeltaError } from "../errors/delta-error.js";
import { isJsonObject } from "../json/parse.js";
import type { JsonValue } from "../json/value.js";
import { unsupportedTypeChange } from "./errors.js";
import { typeFromJson } from "./from-json.js";
import { TYPE_CHANGES_KEY } from "./metadata-keys.js";
import { allFields, sameType } from "./tools.js";
import { type DataType, type DecimalType, type StructType, types } from "./types.js";

const INTEGERS: readonly string[] = ["byte", "short", "integer", "long"];

/** Whether the protocol's type widening allows a change from one leaf type to another, different one. */
export function canWiden(from: DataType, to: DataType): boolean {
  const rank = INTEGERS.indexOf(from.kind);
  switch (to.kind) {
    case "double":
      return from.kind === "float" || (rank >= 0 && from.kind !== "long");
    case "timestamp_ntz":
      return from.kind === "date";
    case "decimal":
      if (from.kind === "decimal") return !sameType(from, to) && holdsAllOf(to, from);
      return rank >= 0 && holdsAllOf(to, types.decimal(from.kind === "long" ? 20 : 10, 0));
    default:
      return rank >= 0 && INTEGERS.indexOf(to.kind) > rank;
  }
}

function holdsAllOf(wide: DecimalType, narrow: DecimalType): boolean {
  return wide.scale >= narrow.scale && wide.precision - wide.scale >= narrow.precision - narrow.scale;
}

/** Refuses a schema that records a type change which the protocol does not list. */
export function checkTypeChanges(schema: StructType): void {
  for (const { path, field } of allFields(schema)) {
    const changes = field.metadata[TYPE_CHANGES_KEY];
    if (!Array.isArray(changes)) continue;
    for (const { fromType, toType } of changes.filter(isJsonObject)) {
      if (!isReadableChange(fromType, toType)) throw unsupportedTypeChange(path, String(fromType), String(toType));
    }
  }
}

function isReadableChange(fromType: JsonValue, toType: JsonValue): boolean {
  try {
    const [from, to] = [typeFromJson(fromType), typeFromJson(toType)];
    // Spark also records changes between char, varchar and string, which store the same bytes.
    return from.kind === "void" || sameType(from, to) || canWiden(from, to);
  } catch (error) {
    if (isDeltaError(error)) return false;
    throw error;
  }
}
