import type { ColumnPath, DataType, DecimalType, StructField, StructType } from "@delta-kernel/kernel";
import { isJsonObject } from "@delta-kernel/kernel/toolkit";
import { unwritableSchema } from "../errors.js";
import { Converted, Physical, Repetition, type SchemaElement } from "../format/metadata.js";

/** The way from a vector to one of its children: a struct's child by position, or a part of a list or map. */
export type Route = number | "elements" | "keys" | "values";

/** One value on the way from a row to a leaf. */
export interface Hop {
  readonly route: Route;
  readonly isOptional: boolean;
}

/** A leaf column of a file that is being written. */
export interface WrittenLeaf {
  /** The names of the file's schema that lead to it. */
  readonly path: ColumnPath;
  readonly hops: readonly Hop[];
  readonly type: DataType;
  readonly physical: number;
}

/** A schema as Parquet spells it. */
export interface FileLayout {
  readonly elements: readonly SchemaElement[];
  readonly leaves: readonly WrittenLeaf[];
}

interface Member {
  readonly name: string;
  readonly type: DataType;
  readonly hop: Hop;
  readonly fieldId?: number;
  /** The nearest struct field, and this member's key among that field's nested ids. */
  readonly owner?: { readonly field: StructField; readonly key: string };
}

const layouts = new WeakMap<StructType, FileLayout>();

/** The layout of files of `schema`, which the many writers of a partitioned table share. */
export function fileLayout(schema: StructType): FileLayout {
  const layout = layouts.get(schema) ?? buildLayout(schema);
  layouts.set(schema, layout);
  return layout;
}

function buildLayout(schema: StructType): FileLayout {
  const elements: SchemaElement[] = [];
  const leaves: WrittenLeaf[] = [];
  const add = (member: Member, parentPath: ColumnPath, parentHops: readonly Hop[]): void => {
    const { name, type, hop, fieldId } = member;
    const path = [...parentPath, name];
    const hops = [...parentHops, hop];
    const element = {
      name,
      fieldId,
      repetition: hop.isOptional ? Repetition.optional : Repetition.required,
      ...annotationOf(type),
    };
    if (element.type !== undefined) {
      elements.push(element);
      leaves.push({ path, hops, type, physical: element.type });
      return;
    }
    const members = membersOf(member);
    if (members.length === 0) throw unwritableSchema(`the struct ${path.join(".")}, which has nothing to store`);
    const entries = type.kind === "array" ? "list" : type.kind === "map" ? "key_value" : undefined;
    elements.push({ ...element, numChildren: entries ? 1 : members.length });
    if (entries) elements.push({ name: entries, repetition: Repetition.repeated, numChildren: members.length });
    for (const child of members) add(child, entries ? [...path, entries] : path, hops);
  };
  const columns = fieldsOf(schema);
  if (columns.length === 0) throw unwritableSchema("rows without a column to store");
  elements.push({ name: "schema", numChildren: columns.length });
  for (const column of columns) add(column, [], []);
  return { elements, leaves };
}

const asId = (value: unknown): number | undefined =>
  value === undefined || value === null ? undefined : Number(value);

function fieldsOf({ fields }: StructType): Member[] {
  const members = fields.map((field, route) => ({
    name: field.name,
    type: field.type,
    hop: { route, isOptional: field.nullable },
    fieldId: asId(field.metadata["parquet.field.id"]),
    owner: { field, key: field.name },
  }));
  return members.filter(({ type }) => type.kind !== "void");
}

function membersOf({ type, owner }: Member): Member[] {
  const part = (name: string, partType: DataType, route: Route, isOptional: boolean): Member => {
    const key = `${owner?.key}.${name}`;
    const ids = owner?.field.metadata["parquet.field.nested.ids"];
    const fieldId = isJsonObject(ids) ? asId(ids[key]) : undefined;
    const hop = { route, isOptional: isOptional || partType.kind === "void" };
    return { name, type: partType, hop, fieldId, owner: owner && { field: owner.field, key } };
  };
  const bytes = (name: string, route: number): Member => ({
    name,
    type: { kind: "binary" },
    hop: { route, isOptional: false },
  });
  switch (type.kind) {
    case "struct":
      return fieldsOf(type);
    case "array":
      return [part("element", type.element, "elements", type.containsNull)];
    case "map":
      return [part("key", type.key, "keys", false), part("value", type.value, "values", type.valueContainsNull)];
    default:
      // A variant, in the order in which Spark writes its parts.
      return [bytes("value", 1), bytes("metadata", 0)];
  }
}

type Annotation = Omit<SchemaElement, "name">;

const smallInteger = (bitWidth: number, convertedType: number): Annotation => ({
  type: Physical.int32,
  convertedType,
  logicalType: { integer: { bitWidth, isSigned: true } },
});

const timestamp = (isAdjustedToUtc: boolean): Annotation => ({
  type: Physical.int64,
  convertedType: Converted.timestampMicros,
  logicalType: { timestamp: { isAdjustedToUtc, unit: { micros: {} } } },
});

const ANNOTATIONS: Readonly<Record<Exclude<DataType["kind"], "decimal">, Annotation>> = {
  boolean: { type: Physical.boolean },
  byte: smallInteger(8, Converted.int8),
  short: smallInteger(16, Converted.int16),
  integer: { type: Physical.int32 },
  long: { type: Physical.int64 },
  float: { type: Physical.float },
  double: { type: Physical.double },
  string: { type: Physical.byteArray, convertedType: Converted.utf8, logicalType: { string: {} } },
  binary: { type: Physical.byteArray },
  date: { type: Physical.int32, convertedType: Converted.date, logicalType: { date: {} } },
  timestamp: timestamp(true),
  timestamp_ntz: timestamp(false),
  void: { type: Physical.int32, logicalType: { unknown: {} } },
  struct: {},
  array: { convertedType: Converted.list, logicalType: { list: {} } },
  map: { convertedType: Converted.map, logicalType: { map: {} } },
  variant: { logicalType: { variant: { specificationVersion: 1 } } },
};

function annotationOf(type: DataType): Annotation {
  return type.kind === "decimal" ? decimal(type) : ANNOTATIONS[type.kind];
}

function decimal({ precision, scale }: DecimalType): Annotation {
  const annotation = {
    convertedType: Converted.decimal,
    precision,
    scale,
    logicalType: { decimal: { precision, scale } },
  };
  if (precision <= 18) return { ...annotation, type: precision <= 9 ? Physical.int32 : Physical.int64 };
  // The fewest bytes that hold the digits and a sign, which is also what the encoder chooses.
  return { ...annotation, type: Physical.fixedBytes, typeLength: Math.ceil((precision * Math.log2(10) + 1) / 8) };
}
