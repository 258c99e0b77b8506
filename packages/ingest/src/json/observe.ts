import { JsonNumber } from "@delta-kernel/kernel/toolkit";
import { nameKey, Shape } from "../text/shape.js";
import { type Tree, Whole } from "./reshape.js";

/** Notes a record's fields in the shape of its file. */
export function observeRecord(shape: Shape, record: Map<string, Tree>): void {
  shape.objects++;
  shape.keys += record.size;
  for (const [key, value] of record) observe(shape.field(key), value);
}

function observe(shape: Shape, value: Tree): void {
  if (value === null) return;
  if (typeof value === "boolean") shape.kinds.add("boolean");
  else if (typeof value === "string") observeText(shape, value);
  else if (value instanceof Whole) shape.kinds.add("whole");
  else if (value instanceof JsonNumber) {
    shape.kinds.add("number");
    shape.numbers.add(value.text);
  } else if (Array.isArray(value)) {
    shape.kinds.add("array");
    shape.element ??= new Shape("");
    for (const element of value) observe(shape.element, element);
  } else {
    shape.kinds.add("object");
    if (shape.hasSparseKeys || !canNameFields(value)) shape.becomeMap();
    observeRecord(shape, value);
  }
}

/** JSON has no way but a string to write these numbers. */
function observeText(shape: Shape, text: string): void {
  const isNumber = text === "NaN" || text === "Infinity" || text === "-Infinity";
  shape.kinds.add(isNumber ? "number" : "text");
  if (isNumber) shape.numbers.add(text);
}

/** Fields need names, and ones that differ by more than case. */
function canNameFields(object: Map<string, Tree>): boolean {
  const keys = new Set(Array.from(object.keys(), nameKey));
  return keys.size === object.size && !keys.has("");
}
