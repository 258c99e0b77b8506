import { type DataType, types } from "@delta-kernel/kernel";
import { quoteName, quoteText } from "../../sql-text.js";

/** The same nesting, with a string wherever `type` has a single value. */
export function withTextLeaves(type: DataType): DataType {
  switch (type.kind) {
    case "array":
      return types.array(withTextLeaves(type.element));
    case "map":
      return types.map(withTextLeaves(type.key), withTextLeaves(type.value));
    case "struct":
      return types.struct(type.fields.map((field) => ({ ...field, type: withTextLeaves(field.type) })));
    default:
      return types.string;
  }
}

function targetType(type: DataType): string {
  switch (type.kind) {
    case "array":
      return `${targetType(type.element)}[]`;
    case "map":
      return `MAP(VARCHAR, ${targetType(type.value)})`;
    case "struct": {
      const fields = type.fields.map((field) => `${quoteName(field.name)} ${targetType(field.type)}`);
      return `STRUCT(${fields.join(", ") || "unused VARCHAR"})`;
    }
    default:
      return type.kind === "variant" ? "JSON" : "VARCHAR";
  }
}

/** The argument with which `json_transform` gives {@link withTextLeaves} of a type. */
export function transformTarget(type: DataType): string {
  return quoteText(JSON.stringify(targetType(type)));
}

function nestedTypes(type: DataType): [step: string, type: DataType][] {
  if (type.kind === "array") return [["[*]", type.element]];
  if (type.kind === "map") return [[".*", type.value]];
  return type.kind === "struct"
    ? type.fields.map((field) => [`."${field.name.replace(/["\\]/g, "\\$&")}"`, field.type])
    : [];
}

/** SQL conditions that find another kind of value where `type` has an object or an array. `json_transform` would not. */
export function shapeChecks(type: DataType, json: string, path = "$", many = false): string[] {
  return nestedTypes(type).flatMap(([step, child]) => {
    if (child.kind !== "array" && child.kind !== "map" && child.kind !== "struct") return [];
    const isList = many || type.kind !== "struct" || step === '."*"';
    const found = `json_type(${json}, ${quoteText(path + step)})`;
    const allowed = `['NULL', '${child.kind === "array" ? "ARRAY" : "OBJECT"}']`;
    return [
      `NOT list_has_all(${allowed}, ${isList ? found : `[${found}]`})`,
      ...shapeChecks(child, json, path + step, isList),
    ];
  });
}
