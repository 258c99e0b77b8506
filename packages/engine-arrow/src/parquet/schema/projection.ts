import {
  type ColumnPath,
  canWiden,
  type DataType,
  type ParquetReadRequest,
  type StructField,
  type StructType,
  sameType,
} from "@delta-kernel/kernel";
import { sparkTypeName } from "@delta-kernel/kernel/expressions";
import { type LegacyCalendar, legacyCalendarOf } from "../decode/legacy-calendar.js";
import { ambiguousField, incompatibleType, missingFieldIds, unsupportedFile } from "../errors.js";
import { Physical, type RowGroup, type SchemaElement } from "../format/metadata.js";
import type { Footer } from "../read/footer.js";
import { type Field, fieldOf, leavesOf, type SchemaNode, type Step, shapeOf } from "./file-schema.js";
import { describeField, describeGroup, type StoredType, storedType } from "./stored-type.js";

/** A leaf column to decode. */
export interface LeafColumn {
  /** Its position among a row group's chunks. */
  readonly column: number;
  readonly steps: readonly Step[];
  readonly physical: number;
  /** The bytes of one value, or 0 if that varies. */
  readonly width: number;
  readonly stored: StoredType;
  readonly calendar?: LegacyCalendar;
  readonly widenTo?: DataType;
}

/** Where a value's nulls and offsets come from: a level of one of the leaves below it. */
export interface Witness {
  readonly leaf: number;
  readonly level: number;
}

/** How to make one requested value from decoded leaves. */
export type ValuePlan =
  | { readonly kind: "missing"; readonly type: DataType }
  | { readonly kind: "rowIndex" }
  | ({ readonly kind: "leaf" } & Witness)
  | ({ readonly kind: "struct"; readonly children: readonly ValuePlan[] } & Witness)
  | ({ readonly kind: "list"; readonly element: ValuePlan } & Witness)
  | ({ readonly kind: "map"; readonly key: ValuePlan; readonly value: ValuePlan } & Witness)
  | { readonly kind: "variant"; readonly stored: StructType; readonly group: ValuePlan };

/** A requested schema matched to one file. It is plain data, so it can be sent to a worker. */
export interface Projection {
  readonly url: string;
  readonly leaves: readonly LeafColumn[];
  readonly columns: readonly ValuePlan[];
}

type Request = Pick<ParquetReadRequest, "schema" | "matchBy" | "rowIndexColumn">;

export function project(footer: Footer, request: Request): Projection {
  const { root, url, metadata } = footer;
  const byId = request.matchBy === "id";
  const hasIds = metadata.schema.some(({ fieldId }) => fieldId !== undefined);
  if (byId && !hasIds && request.schema.fields.some((field) => idOf(field) !== undefined)) throw missingFieldIds(url);
  const projector = new Projector(footer, byId);
  const columns = request.schema.fields.map(
    (field): ValuePlan =>
      field.name === request.rowIndexColumn ? { kind: "rowIndex" } : projector.child(root, field, []),
  );
  return { url, leaves: projector.leaves, columns };
}

const idOf = (field: StructField): unknown => field.metadata["parquet.field.id"];

const WIDTHS: Readonly<Record<number, number>> = {
  [Physical.boolean]: 1,
  [Physical.int32]: 4,
  [Physical.int64]: 8,
  [Physical.int96]: 12,
  [Physical.float]: 4,
  [Physical.double]: 8,
  [Physical.byteArray]: 0,
};

function widthOf({ type = Physical.fixedBytes, typeLength = 0, name }: SchemaElement): number {
  if (type !== Physical.fixedBytes) return WIDTHS[type];
  if (typeLength <= 0) throw new Error(`column ${name} has no valid length`);
  return typeLength;
}

/** Writers disagree on marking text as such and timestamps as local, so there the table's word counts. */
function sameValues(stored: DataType, wanted: DataType): boolean {
  const bothAre = (...kinds: string[]): boolean => kinds.includes(stored.kind) && kinds.includes(wanted.kind);
  return sameType(stored, wanted) || bothAre("string", "binary") || bothAre("timestamp", "timestamp_ntz");
}

/** A variant has these types, but they would come back into it as others. */
function lacksDeltaType({ logicalType }: SchemaElement): boolean {
  return Boolean(logicalType?.time || logicalType?.uuid || logicalType?.timestamp?.unit.nanos);
}

/** Finds a group's children in constant time, as a table may have thousands of columns. */
function indexChildren({ children }: SchemaNode): Map<string, SchemaNode[]> {
  const index = new Map<string, SchemaNode[]>();
  for (const child of children) {
    const { name, fieldId } = child.element;
    for (const key of [`name:${name}`, `folded:${name.toLowerCase()}`, `id:${fieldId}`]) {
      const found = index.get(key);
      if (found) found.push(child);
      else index.set(key, [child]);
    }
  }
  return index;
}

class Projector {
  readonly leaves: LeafColumn[] = [];
  readonly #footer: Footer;
  readonly #byId: boolean;
  readonly #indexes = new Map<SchemaNode, Map<string, SchemaNode[]>>();

  constructor(footer: Footer, byId: boolean) {
    this.#footer = footer;
    this.#byId = byId;
  }

  child(group: SchemaNode, wanted: StructField, parentPath: ColumnPath): ValuePlan {
    const path = [...parentPath, wanted.name];
    const matches = this.#matches(group, wanted);
    if (matches.length > 1) throw ambiguousField(this.#footer.url, path);
    return this.#value(matches[0] && fieldOf(matches[0]), wanted.type, path);
  }

  #matches(group: SchemaNode, wanted: StructField): readonly SchemaNode[] {
    const index = this.#indexes.get(group) ?? indexChildren(group);
    this.#indexes.set(group, index);
    if (this.#byId && idOf(wanted) !== undefined) return index.get(`id:${idOf(wanted)}`) ?? [];
    return index.get(`name:${wanted.name}`) ?? index.get(`folded:${wanted.name.toLowerCase()}`) ?? [];
  }

  #value(field: Field | undefined, type: DataType, path: ColumnPath): ValuePlan {
    if (field === undefined || type.kind === "void" || leavesOf(field.node).length === 0)
      return { kind: "missing", type };
    const shape = shapeOf(field);
    const witness = { leaf: this.leaves.length, level: field.level };
    if (shape.kind === "leaf") return this.#leaf(field, type, path);
    let plan: ValuePlan;
    if (shape.kind === "struct" && type.kind === "struct") {
      plan = { kind: "struct", ...witness, children: type.fields.map((child) => this.child(field.node, child, path)) };
    } else if (shape.kind === "struct" && type.kind === "variant") {
      plan = this.#variant(field, type, path);
    } else if (shape.kind === "list" && type.kind === "array") {
      plan = { kind: "list", ...witness, element: this.#value(shape.element, type.element, [...path, "element"]) };
    } else if (shape.kind === "map" && type.kind === "map") {
      const key = this.#value(shape.key, type.key, [...path, "key"]);
      plan = { kind: "map", ...witness, key, value: this.#value(shape.value, type.value, [...path, "value"]) };
    } else {
      throw this.#incompatible(field, type, path);
    }
    // Even when none of its parts is wanted, some leaf must tell where the value itself is null.
    if (this.leaves.length === witness.leaf) this.#addLeaf(leavesOf(field.node)[0]);
    return plan;
  }

  #leaf(field: Field, type: DataType, path: ColumnPath): ValuePlan {
    const stored = storedType(this.#footer.url, field.node.element).type;
    if (stored.kind === "void") return { kind: "missing", type };
    const isSame = sameValues(stored, type);
    if (!isSame && !canWiden(stored, type)) throw this.#incompatible(field, type, path);
    if (this.#holdsOnlyNulls(field.node)) return { kind: "missing", type };
    this.#addLeaf(field.node, isSame ? undefined : type);
    return { kind: "leaf", leaf: this.leaves.length - 1, level: field.level };
  }

  /** Most leaves of a checkpoint are like this, and decoding their levels would take longer than all the rest. */
  #holdsOnlyNulls({ column = 0, steps }: SchemaNode): boolean {
    const isEmpty = ({ columns }: RowGroup): boolean => {
      const { numValues, statistics } = columns[column].metadata ?? {};
      return statistics !== undefined && statistics.nullCount === numValues && !statistics.max && !statistics.signedMax;
    };
    return steps.length > 0 && this.#footer.metadata.rowGroups.every(isEmpty);
  }

  #variant(field: Field, type: DataType, path: ColumnPath): ValuePlan {
    const stored = describeGroup(this.#footer.url, field.node);
    const kindOf = (name: string): string | undefined => stored.fields.find((part) => part.name === name)?.type.kind;
    const hasValue = kindOf("value") === "binary" || (kindOf("value") === undefined && kindOf("typed_value"));
    if (kindOf("metadata") !== "binary" || !hasValue) throw this.#incompatible(field, type, path);
    if (leavesOf(field.node).some(({ element }) => lacksDeltaType(element))) {
      throw unsupportedFile(
        this.#footer.url,
        `a variant shredded into times, nanoseconds or UUIDs in ${path.join(".")}`,
      );
    }
    return { kind: "variant", stored, group: this.#value(field, stored, path) };
  }

  #addLeaf({ element, steps, column = 0 }: SchemaNode, widenTo?: DataType): void {
    const { url, metadata } = this.#footer;
    const stored = storedType(url, element);
    // Spark never rebases timestamps without a zone, which are newer than its legacy calendar.
    const isDated = stored.type.kind === "date" || stored.type.kind === "timestamp";
    const calendar = isDated ? legacyCalendarOf(metadata, stored.conversion === "int96") : undefined;
    const physical = element.type ?? Physical.fixedBytes;
    this.leaves.push({ column, steps, physical, width: widthOf(element), stored, calendar, widenTo });
  }

  #incompatible(field: Field, type: DataType, path: ColumnPath): Error {
    const { url } = this.#footer;
    return incompatibleType(url, path, sparkTypeName(describeField(url, field)), sparkTypeName(type));
  }
}
