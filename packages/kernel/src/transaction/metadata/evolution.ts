import { sparkTypeName } from "../../expressions/index.js";
import type { JsonObject, JsonValue } from "../../json/value.js";
import { type ColumnMappingMode, physicalName } from "../../schema/column-mapping.js";
import { TYPE_CHANGES_KEY } from "../../schema/metadata-keys.js";
import { typeToJson } from "../../schema/to-json.js";
import { mapFields, sameType } from "../../schema/tools.js";
import type { ColumnPath, DataType, StructField, StructType } from "../../schema/types.js";
import { canWiden } from "../../schema/widening.js";
import { columnError } from "../errors.js";

/** What the table allows a new schema to change. */
export interface EvolutionRules {
  readonly mode: ColumnMappingMode;
  readonly typeWidening: boolean;
}

/** A position within a field's type, and the type changes found in that field so far. */
interface Position {
  readonly path: ColumnPath;
  /** The `element`, `key` and `value` steps since the nearest field. */
  readonly steps: readonly string[];
  readonly changes: JsonObject[];
}

/** Checks that files written under `before` read correctly under `after`, and records the types that widened. */
export function evolveSchema(
  before: StructType,
  after: StructType,
  rules: EvolutionRules,
  parent: ColumnPath = [],
): StructType {
  const unmatched = new Map(before.fields.map((field) => [physicalName(field, rules.mode), field]));
  const fields = after.fields.map((field) => {
    const name = physicalName(field, rules.mode);
    const existing = unmatched.get(name);
    unmatched.delete(name);
    return existing ? evolveField(existing, field, rules, [...parent, field.name]) : field;
  });
  const [dropped] = unmatched.values();
  if (dropped && rules.mode === "none") {
    const remedy = "Set the table property delta.columnMapping.mode to name first.";
    throw refusal([...parent, dropped.name], "cannot be dropped or renamed without column mapping", remedy);
  }
  const known = new Set(before.fields.map((field) => physicalName(field, rules.mode)));
  const required = fields.find((field) => !field.nullable && !known.has(physicalName(field, rules.mode)));
  if (required) {
    throw refusal([...parent, required.name], "is new, so existing rows have no value for it", "Make it nullable.");
  }
  return { kind: "struct", fields };
}

/** Forgets the history of types, for a table that has no files from before. */
export function withoutTypeChanges(schema: StructType): StructType {
  return mapFields(schema, (field) => {
    const { [TYPE_CHANGES_KEY]: _, ...metadata } = field.metadata;
    return { ...field, metadata };
  });
}

/** The recorded type changes of one field, oldest first. */
export function typeChangesOf(field: StructField): readonly JsonObject[] {
  const changes: JsonValue | undefined = field.metadata[TYPE_CHANGES_KEY];
  return Array.isArray(changes) ? changes : [];
}

function evolveField(before: StructField, after: StructField, rules: EvolutionRules, path: ColumnPath): StructField {
  const changes = [...typeChangesOf(before)];
  const type = evolveType(before.type, after.type, rules, { path, steps: [], changes });
  const { [TYPE_CHANGES_KEY]: _, ...metadata } = after.metadata;
  return {
    ...after,
    type,
    metadata: changes.length > 0 ? { ...after.metadata, [TYPE_CHANGES_KEY]: changes } : metadata,
  };
}

function evolveType(before: DataType, after: DataType, rules: EvolutionRules, at: Position): DataType {
  const into = (step: string): Position => ({ ...at, path: [...at.path, step], steps: [...at.steps, step] });
  if (before.kind === "struct" && after.kind === "struct") return evolveSchema(before, after, rules, at.path);
  if (before.kind === "array" && after.kind === "array") {
    return { ...after, element: evolveType(before.element, after.element, rules, into("element")) };
  }
  if (before.kind === "map" && after.kind === "map") {
    const key = evolveType(before.key, after.key, rules, into("key"));
    return { ...after, key, value: evolveType(before.value, after.value, rules, into("value")) };
  }
  if (before.kind === "void" || sameType(before, after)) return after;
  const problem = `cannot change from ${sparkTypeName(before)} to ${sparkTypeName(after)}`;
  if (!canWiden(before, after)) throw refusal(at.path, problem, "Overwrite the table together with its schema.");
  if (!rules.typeWidening) {
    throw refusal(
      at.path,
      `${problem} without type widening`,
      "Set the table property delta.enableTypeWidening to true.",
    );
  }
  const change = { fromType: typeToJson(before), toType: typeToJson(after) };
  at.changes.push(at.steps.length > 0 ? { ...change, fieldPath: at.steps.join(".") } : change);
  return after;
}

function refusal(path: ColumnPath, problem: string, remedy: string): Error {
  return columnError("INVALID_SCHEMA_CHANGE", path, problem, remedy);
}
