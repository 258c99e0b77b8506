import { type DataType, type JsonObject, type StructField, type StructType, types } from "@delta-kernel/kernel";
import type { JsonOptions } from "../options.js";
import { nameKey, type Shape } from "./shape.js";

/** Marks a field whose type was inferred, so that a value which does not fit is our fault and not the file's. */
const GUESSED: JsonObject = { guessed: true };
/** Marks a field in which null is a bad value. */
const REQUIRED: JsonObject = { required: true };

export const isGuessed = (field: StructField): boolean => field.metadata.guessed === true;
export const isRequired = (field: StructField): boolean => field.metadata.required === true;

/** How to treat the fields that the input has and the table lacks. */
export interface PlanOptions extends Pick<JsonOptions, "keepAs"> {
  readonly ignoreExtraColumns?: boolean;
}

/** The field of `struct` that a name in a file stands for. */
export function fieldNamed(struct: StructType | undefined, name: string): StructField | undefined {
  const key = nameKey(name);
  return (
    struct?.fields.find((field) => field.name === name) ?? struct?.fields.find((field) => nameKey(field.name) === key)
  );
}

/** The schema to parse text as: the table's names and types where it has the field, and inferred ones elsewhere. */
export function planSchema(seen: Shape, table: StructType | undefined, options: PlanOptions): StructType {
  const whole = options.keepAs === "variant" ? types.variant : types.string;
  const fields = [...seen.fields.values()].flatMap((shape) => {
    const known = fieldNamed(table, shape.name);
    if (known && known.type.kind !== "void") return [planField(known, shape, options)];
    return table && !known && options.ignoreExtraColumns
      ? []
      : [types.field(shape.name, shape.type(whole), { metadata: GUESSED })];
  });
  return types.struct(fields);
}

/** A table's field as it is to be parsed. */
export function planField(field: StructField, seen: Shape | undefined, options: PlanOptions): StructField {
  return types.field(field.name, planType(field.type, seen, options), { metadata: field.nullable ? {} : REQUIRED });
}

function planType(type: DataType, seen: Shape | undefined, options: PlanOptions): DataType {
  if (type.kind === "array") return types.array(planType(type.element, seen?.element, options));
  if (type.kind !== "struct") return type;
  const known = type.fields.map((field) => planField(field, seen?.fields.get(nameKey(field.name)), options));
  const added = seen ? planSchema(seen, type, options).fields.filter((field) => !fieldNamed(type, field.name)) : [];
  return types.struct([...known, ...added]);
}

/** A planned schema without the marks that only parsing needs. */
export function withoutMarks(schema: StructType): StructType {
  const clean = (type: DataType): DataType =>
    type.kind === "struct" ? withoutMarks(type) : type.kind === "array" ? types.array(clean(type.element)) : type;
  return types.struct(schema.fields.map((field) => types.field(field.name, clean(field.type))));
}
