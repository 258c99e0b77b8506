import {
  allFields,
  type ColumnPath,
  type DataType,
  type Engine,
  fieldIndex,
  type StructField,
  type StructType,
  sameType,
  types,
} from "@delta-kernel/kernel";
import { nullVector, type StructVector, type Vector } from "@delta-kernel/kernel/vectors";
import { compileConversion } from "../write/conform.js";
import { incompleteStruct, invalidAssignment } from "./errors.js";
import { columnOf, type Formula, type Rows } from "./scope.js";

/** Computes one column or field of new rows. */
export interface ValueMaker {
  readonly type: DataType;
  make(rows: Rows): Promise<Vector>;
}

/** A checked assignment. Its path is spelt as in the table. */
export interface BoundAssignment {
  readonly path: ColumnPath;
  readonly value: Formula;
  /** Fields of the column's struct that the value lacks keep their values, where otherwise they would be null. */
  readonly keepsOtherFields?: boolean;
}

/** Builds the values of columns from assignments to them and to their fields. */
export class NewValues {
  readonly #engine: Engine;
  /** A struct may lack fields only while the schema evolves, as in Spark. */
  readonly #allowsMissingFields: boolean;

  constructor(engine: Engine, allowsMissingFields: boolean) {
    this.#engine = engine;
    this.#allowsMissingFields = allowsMissingFields;
  }

  /** The new value at `path`, given the assignments at or below it and the value before. */
  assigned(path: ColumnPath, type: DataType, assignments: readonly BoundAssignment[], old: ValueMaker): ValueMaker {
    if (assignments.length === 0) return this.converted(old, type, path);
    const whole = assignments.find((assignment) => assignment.path.length === path.length);
    if (whole && assignments.length > 1) throw invalidAssignment(path, "is assigned more than once", "Assign it once.");
    if (!whole) {
      return structOf(type as StructType, ({ name, type: fieldType }) => {
        const own = assignments.filter((assignment) => assignment.path[path.length] === name);
        return this.assigned([...path, name], fieldType, own, childOf(old, name));
      });
    }
    const value: ValueMaker = { type: whole.value.type, make: (rows) => whole.value.evaluate(rows) };
    if (!this.#allowsMissingFields) checkHasAllFields(value.type, type, path);
    return whole.keepsOtherFields ? this.#laidOver(value, old, type, path) : this.converted(value, type, path);
  }

  converted(value: ValueMaker, type: DataType, path: ColumnPath): ValueMaker {
    const convert = compileConversion(this.#engine, value.type, type, path, "sql");
    return { type, make: async (rows) => convert(await value.make(rows)) };
  }

  /** `value`, with the fields that it lacks taken from `old`. The struct is null only where both are. */
  #laidOver(value: ValueMaker, old: ValueMaker, type: DataType, path: ColumnPath): ValueMaker {
    if (type.kind !== "struct" || !lacksFields(value.type, type)) return this.converted(value, type, path);
    const given = value.type as StructType;
    const struct = structOf(type, ({ name, type: fieldType }) =>
      fieldIndex(given, name) < 0
        ? this.converted(childOf(old, name), fieldType, [...path, name])
        : this.#laidOver(childOf(value, name), childOf(old, name), fieldType, [...path, name]),
    );
    return {
      type,
      make: async (rows) => {
        const [own, other] = [(await value.make(rows)).validity, (await old.make(rows)).validity];
        return { ...(await struct.make(rows)), validity: own && other && own.map((bit, row) => bit | other[row]) };
      },
    };
  }
}

/** Whether `to` has a field, reached through structs, that `from` does not. */
export function lacksFields(from: DataType, to: DataType): boolean {
  if (from.kind !== "struct" || to.kind !== "struct") return false;
  return to.fields.some(({ name, type }) => {
    const index = fieldIndex(from, name);
    return index < 0 || lacksFields(from.fields[index].type, type);
  });
}

/** A column of the target's rows, or nulls if `schema` has no such column. */
export function oldValue(schema: StructType, name: string): ValueMaker {
  const field = schema.fields.find((candidate) => candidate.name === name);
  return field ? { type: field.type, make: async (rows) => columnOf(rows.target, name) } : NULLS;
}

export const NULLS: ValueMaker = { type: types.void, make: async (rows) => nullVector(types.void, rows.length) };

function childOf(parent: ValueMaker, name: string): ValueMaker {
  if (parent.type.kind !== "struct") return NULLS;
  const index = fieldIndex(parent.type, name);
  if (index < 0) return NULLS;
  const { type } = parent.type.fields[index];
  return { type, make: async (rows) => ((await parent.make(rows)) as StructVector).children[index] };
}

/** As in Spark, assigning to a field of a null struct makes the struct exist. */
function structOf(type: StructType, makerOf: (field: StructField) => ValueMaker): ValueMaker {
  const makers = type.fields.map(makerOf);
  return {
    type,
    make: async (rows) => ({
      layout: "struct",
      length: rows.length,
      validity: null,
      children: await makeAll(makers, rows),
    }),
  };
}

export async function makeAll(makers: readonly ValueMaker[], rows: Rows): Promise<Vector[]> {
  const vectors: Vector[] = [];
  for (const maker of makers) vectors.push(await maker.make(rows));
  return vectors;
}

/** A field that a value silently lacked would lose its data. Fields below a null need not be given. */
function checkHasAllFields(from: DataType, to: DataType, path: ColumnPath): void {
  if (sameType(from, to)) return;
  const fieldsOf = (type: DataType) => allFields(types.struct([types.field("", type)]));
  const keyOf = (names: ColumnPath) => JSON.stringify(names).toLowerCase();
  const given = fieldsOf(from);
  const present = new Set(given.map((entry) => keyOf(entry.path)));
  const parents = new Set(given.map((entry) => keyOf(entry.path.slice(0, -1))));
  const missing = fieldsOf(to).find(
    (entry) => !present.has(keyOf(entry.path)) && parents.has(keyOf(entry.path.slice(0, -1))),
  );
  if (missing) throw incompleteStruct([...path, ...missing.path.slice(1)]);
}
