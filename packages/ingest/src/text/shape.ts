import { type DataType, type StructType, types } from "@delta-kernel/kernel";
import { NumberRange } from "./numbers.js";

/** What a value can be seen as. `whole` is nested JSON that is to be kept as it is. */
export type Kind = "boolean" | "number" | "date" | "timestamp" | "text" | "array" | "object" | "whole";

/** An object is a map when it has more keys than this, and each record has only a few of them. */
const MAX_SPARSE_KEYS = 200;

/** The form in which names are compared: files differ in case, padding and how they store accents. */
export function nameKey(name: string): string {
  return name.trim().normalize("NFC").toLowerCase();
}

/** What has been seen at one place in the records: all that inference knows. */
export class Shape {
  readonly kinds = new Set<Kind>();
  readonly numbers = new NumberRange();
  /** By {@link nameKey}, in order of first appearance. */
  readonly fields = new Map<string, Shape>();
  element: Shape | undefined;
  /** How many objects were seen here, and how many keys they had in all. */
  objects = 0;
  keys = 0;
  private mapValues: Shape | undefined;

  constructor(readonly name: string) {}

  field(name: string): Shape {
    if (this.mapValues) return this.mapValues;
    const key = nameKey(name);
    const field = this.fields.get(key) ?? new Shape(name);
    this.fields.set(key, field);
    return field;
  }

  /** Whether the keys here look like data, and not like names of fields. */
  get hasSparseKeys(): boolean {
    return this.fields.size > MAX_SPARSE_KEYS && this.keys * 10 < this.fields.size * this.objects;
  }

  /** From now on, all keys share one shape. */
  becomeMap(): void {
    this.mapValues ??= new Shape("");
    for (const field of this.fields.values()) this.mapValues.merge(field);
    this.fields.clear();
  }

  merge(other: Shape): void {
    for (const kind of other.kinds) this.kinds.add(kind);
    this.numbers.merge(other.numbers);
    this.objects += other.objects;
    this.keys += other.keys;
    if (other.mapValues) {
      this.becomeMap();
      this.field("").merge(other.mapValues);
    }
    for (const field of other.fields.values()) this.field(field.name).merge(field);
    if (other.element) {
      this.element ??= new Shape("");
      this.element.merge(other.element);
    }
  }

  /** The paths of the fields at which values of different kinds were seen. */
  mixedFields(path: string): string[] {
    if (this.kinds.size > 1 && this.type(types.variant) === types.variant && !this.kinds.has("whole")) return [path];
    const fields = [...this.fields.values()].flatMap((field) =>
      field.mixedFields(path ? `${path}.${field.name}` : field.name),
    );
    return [...fields, ...(this.element?.mixedFields(path) ?? [])];
  }

  /** How many fields there are here and below. */
  size(): number {
    const children = [...this.fields.values(), this.element, this.mapValues];
    return children.reduce((sum, child) => sum + (child?.size() ?? 0), 1);
  }

  /** The type that holds all that was seen. What has no better one, such as a mixture, takes `whole`. */
  type(whole: DataType): DataType {
    const [kind = "text"] = this.kinds;
    if (this.kinds.size === 2 && this.kinds.has("date") && this.kinds.has("timestamp")) return types.timestamp;
    if (this.kinds.size > 1) return whole;
    switch (kind) {
      case "text":
        return types.string;
      case "number":
        return this.numbers.type();
      case "array":
        return types.array(this.element?.type(whole) ?? types.string);
      case "object":
        if (this.mapValues) return types.map(types.string, this.mapValues.type(whole));
        return this.fields.size > 0 ? this.struct(whole) : whole;
      case "whole":
        return whole;
      default:
        return { kind };
    }
  }

  struct(whole: DataType): StructType {
    return types.struct([...this.fields.values()].map((field) => types.field(field.name, field.type(whole))));
  }
}
