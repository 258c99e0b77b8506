import {
  type DataType,
  fieldIndex,
  type StringType,
  type StructField,
  type StructType,
  someType,
  types,
} from "@delta-kernel/kernel";
import { quoteIdentifier, SqlParser, sparkTypeName } from "@delta-kernel/kernel/expressions";
import { mapParts, partsOf } from "../type-parts.js";
import { FIELD_KEYS, ruleText, withMetadata } from "./field-rules.js";

/** `CHAR(n)` or `VARCHAR(n)`. The log knows only `string`, and keeps the declared type as text beside the column. */
export interface BoundedString extends StringType {
  readonly bound: { readonly keyword: "char" | "varchar"; readonly length: number };
}

export function isBounded(type: DataType): type is BoundedString {
  return "bound" in type;
}

/** `field` with its lengths moved from its metadata into its type, where they follow nested fields that move. */
export function withBounds(field: StructField): StructField {
  const text = ruleText(field, "declaredType");
  const type = applyBounds(field.type, text === undefined ? undefined : parseDeclared(new SqlParser(text)));
  return { ...withMetadata(field, FIELD_KEYS.declaredType, undefined), type };
}

/** Changes a schema whose types hold their lengths, and puts the lengths back where Spark looks for them. */
export function changeWithBounds(schema: StructType, change: (schema: StructType) => StructType): StructType {
  const changed = change(types.struct(schema.fields.map(withBounds)));
  return types.struct(
    changed.fields.map((field) => {
      if (!someType(field.type, isBounded)) return field;
      return { ...withMetadata(field, FIELD_KEYS.declaredType, spell(field.type)), type: dropBounds(field.type) };
    }),
  );
}

/** A type as Spark spells it, with its lengths. */
export function spell(type: DataType): string {
  if (isBounded(type)) return `${type.bound.keyword}(${type.bound.length})`;
  if (type.kind === "array") return `array<${spell(type.element)}>`;
  if (type.kind === "map") return `map<${spell(type.key)},${spell(type.value)}>`;
  if (type.kind !== "struct") return sparkTypeName(type);
  return `struct<${type.fields.map((field) => `${quoteIdentifier(field.name)}:${spell(field.type)}`).join(",")}>`;
}

function applyBounds(type: DataType, declared: DataType | undefined): DataType {
  if (type.kind === "string" && declared !== undefined && isBounded(declared)) return { ...type, ...declared };
  const declaredParts = types.struct(declared === undefined ? [] : partsOf(declared));
  return mapParts(type, (part) => {
    const own = withBounds(part);
    const index = fieldIndex(declaredParts, part.name);
    return index < 0 ? own : { ...own, type: overlay(own.type, declaredParts.fields[index].type) };
  });
}

function overlay(type: DataType, declared: DataType): DataType {
  return someType(declared, isBounded) ? applyBounds(type, declared) : type;
}

function dropBounds(type: DataType): DataType {
  if (isBounded(type)) {
    const { bound: _bound, ...plain } = type;
    return plain;
  }
  return mapParts(type, (part) => ({ ...part, type: dropBounds(part.type) }));
}

function parseDeclared(parser: SqlParser): DataType {
  for (const keyword of ["char", "varchar"] as const) {
    if (!parser.accept(keyword.toUpperCase())) continue;
    const [length] = parser.parenthesized(() => Number(parser.integer()));
    const bounded: BoundedString = { kind: "string", bound: { keyword, length } };
    return bounded;
  }
  const container = ["ARRAY", "MAP", "STRUCT"].find((word) => parser.accept(word, "<"));
  if (container === undefined) return parser.dataType();
  const parts = parser.list(() => {
    const name = container === "STRUCT" ? parser.identifier() : "";
    parser.accept(":");
    return types.field(name, parseDeclared(parser));
  });
  parser.expect(">");
  if (container === "STRUCT") return types.struct(parts);
  return container === "ARRAY" ? types.array(parts[0].type) : types.map(parts[0].type, parts[parts.length - 1].type);
}
