import { type DataType, type StructType, types } from "@delta-kernel/kernel";
import { type InputRow, invalidValue, isRecord, MAX_ROW_DEPTH, tooDeep } from "./row.js";

/**
 * The schema of plain rows, with the fields that they have, in order of first appearance. A field that `hint` has
 * (ignoring case) takes its type from there. Otherwise whole numbers are `long`, other numbers `double`, a `Date` is
 * a `timestamp`, and a field with only nulls is `void`.
 */
export function inferSchema(rows: Iterable<InputRow>, hint?: StructType): StructType {
  const root = new Shape("", 0, hint ?? types.struct([]));
  for (const row of rows) {
    if (!isRecord(row)) throw invalidValue("", row, "is not a row", "Give each row as an object of named values.");
    root.see(row);
  }
  return root.type() as StructType;
}

/** What has been seen at one place in the rows. */
class Shape {
  private kind: DataType["kind"];
  private readonly children = new Map<string, Shape>();

  constructor(
    private readonly column: string,
    private readonly depth: number,
    private readonly hint: DataType | undefined,
  ) {
    if (depth > MAX_ROW_DEPTH) throw tooDeep(column);
    this.kind = hint?.kind ?? "void";
  }

  see(value: unknown): void {
    if (value === null || value === undefined) return;
    if (!this.hint) this.kind = this.widened(value);
    if (this.kind === "struct" && isRecord(value)) {
      for (const key of Object.keys(value)) if (value[key] !== undefined) this.child(key).see(value[key]);
    } else if (this.kind === "array" && Array.isArray(value)) {
      for (const element of value) this.child("element").see(element);
    } else if (this.kind === "map" && (value instanceof Map || isRecord(value))) {
      for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
        this.child("key").see(key);
        this.child("value").see(item);
      }
    }
  }

  type(): DataType {
    if (this.hint && this.children.size === 0 && this.depth > 0) return this.hint;
    switch (this.kind) {
      case "struct":
        return types.struct([...this.children].map(([name, child]) => types.field(name, child.type())));
      case "array":
        return types.array(this.child("element").type());
      case "map":
        return types.map(this.child("key").type(), this.child("value").type());
      case "decimal":
        return types.decimal(38, 0);
      default:
        return { kind: this.kind };
    }
  }

  private child(name: string): Shape {
    let child = this.children.get(name);
    if (!child) {
      const hint = childHint(this.hint, name);
      child = new Shape(
        this.column ? `${this.column}.${name}` : name,
        this.depth + 1,
        hint?.kind === "void" ? undefined : hint,
      );
      this.children.set(name, child);
    }
    return child;
  }

  private widened(value: unknown): DataType["kind"] {
    const kind = kindOf(value);
    if (kind === undefined) throw invalidValue(this.column, value, "has no Delta type", "Convert it to a plain value.");
    if (this.kind === kind || this.kind === "void") return kind;
    if (kind === "long" && (this.kind === "double" || this.kind === "decimal")) return this.kind;
    if (this.kind === "long" && (kind === "double" || kind === "decimal")) return kind;
    const remedy = "Give the column one type, or create the table with a VARIANT column.";
    throw invalidValue(this.column, value, `is not a ${this.kind}, as earlier ones are`, remedy);
  }
}

function childHint(hint: DataType | undefined, name: string): DataType | undefined {
  if (hint?.kind === "array") return hint.element;
  if (hint?.kind === "map") return name === "key" ? hint.key : hint.value;
  if (hint?.kind !== "struct") return undefined;
  return hint.fields.find((field) => field.name.toLowerCase() === name.toLowerCase())?.type;
}

function kindOf(value: unknown): DataType["kind"] | undefined {
  if (typeof value === "string") return "string";
  if (typeof value === "number") return Number.isSafeInteger(value) ? "long" : "double";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? "long" : "decimal";
  if (value instanceof Date) return "timestamp";
  if (value instanceof Uint8Array) return "binary";
  if (value instanceof Map) return "map";
  if (Array.isArray(value)) return "array";
  return isRecord(value) ? "struct" : undefined;
}
