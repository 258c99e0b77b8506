import { type Engine, fieldIndex, type StructField, type StructType } from "@delta-kernel/kernel";
import type { WritePlan } from "@delta-kernel/kernel/transaction";
import {
  type Batch,
  getValue,
  nullVector,
  rowComparator,
  type Vector,
  withValidity,
} from "@delta-kernel/kernel/vectors";
import { compileConversion, matchFields } from "./conform.js";
import { generatedValueMismatch, identityValueNotAllowed } from "./errors.js";
import type { CastRule } from "./options.js";
import {
  type ColumnSource,
  compileComputed,
  compileDefault,
  defaultRule,
  generationRule,
} from "./rules/computed-columns.js";
import { compileConstraint, constraintRule, invariantRules, type RowCheck } from "./rules/conditions.js";
import { identityOf } from "./rules/field-rules.js";
import type { IdentityAllocator } from "./rules/identity.js";
import { checkNullability } from "./rules/nullability.js";
import { compileValueLimits } from "./rules/value-limits.js";
import { checkWellFormed } from "./rules/well-formed.js";

interface GeneratedColumn {
  readonly index: number;
  readonly sql: string;
  readonly compute: ColumnSource;
}

/** How batches of one schema become rows of the table. */
interface Mapping {
  /** For each column of the table, whether the batches have it. */
  readonly given: readonly boolean[];
  readonly sources: readonly ColumnSource[];
}

/** Turns batches with any columns into rows of a table that keep all of its rules, or rejects them. */
export class RowPreparer {
  readonly #engine: Engine;
  readonly #plan: WritePlan;
  readonly #identity: IdentityAllocator;
  readonly #casts: CastRule;
  readonly #now: number;
  readonly #generated: readonly GeneratedColumn[];
  readonly #constraints: readonly RowCheck[];
  readonly #checkLimits: (batch: Batch) => void;
  readonly #mappings = new WeakMap<StructType, Mapping>();

  /** Throws at once for a rule that cannot be evaluated. */
  constructor(engine: Engine, plan: WritePlan, identity: IdentityAllocator, casts: CastRule) {
    const { schema } = plan;
    const now = engine.environment.now();
    this.#engine = engine;
    this.#plan = plan;
    this.#identity = identity;
    this.#casts = casts;
    this.#now = now;
    this.#generated = schema.fields.flatMap((field, index) => {
      const rule = generationRule(field);
      return rule === undefined
        ? []
        : [{ index, sql: rule.sql, compute: compileComputed(engine, field, rule, schema, now) }];
    });
    const rules = [...invariantRules(schema), ...plan.properties.constraints.map(constraintRule)];
    this.#constraints = rules.map((rule) => compileConstraint(engine, rule, schema, now));
    this.#checkLimits = compileValueLimits(schema);
  }

  /** Refuses columns that the table cannot take, before there are any rows. */
  checkSchema(schema: StructType): void {
    this.#mappingFor(schema);
  }

  /** New rows. A column that the batch lacks is generated, numbered, given its default, or null. */
  async inserted(batch: Batch): Promise<Batch> {
    const { given, sources } = this.#mappingFor(batch.schema);
    const rows = await this.#assemble(batch, sources);
    this.#refuseIdentityValues(rows, given);
    checkWellFormed(rows);
    return this.#complete(rows, given);
  }

  /** Changed rows, with every column. Generated columns are computed again unless they were `assigned`. */
  async updated(batch: Batch, assigned: readonly string[]): Promise<Batch> {
    const { schema } = this.#plan;
    const indexes = new Set(assigned.map((name) => fieldIndex(schema, name)));
    const given = schema.fields.map((_, index) => indexes.has(index));
    const rows = await this.#assemble(batch, this.#mappingFor(batch.schema).sources);
    this.#refuseIdentityValues(rows, given);
    return this.#complete(rows, given);
  }

  #mappingFor(schema: StructType): Mapping {
    const known = this.#mappings.get(schema);
    if (known !== undefined) return known;
    const positions = matchFields(schema, this.#plan.schema, []);
    const sources = this.#plan.schema.fields.map((field, index): ColumnSource => {
      const position = positions[index];
      if (position < 0) return this.#fillerFor(field);
      const convert = compileConversion(
        this.#engine,
        schema.fields[position].type,
        field.type,
        [field.name],
        this.#casts,
      );
      return (batch) => convert(batch.columns[position]);
    });
    const mapping = { given: positions.map((position) => position >= 0), sources };
    this.#mappings.set(schema, mapping);
    return mapping;
  }

  #fillerFor(field: StructField): ColumnSource {
    const identity = identityOf(field);
    if (identity !== undefined) return async ({ length }) => this.#identity.take(field, identity, length);
    const rule = defaultRule(field);
    if (rule !== undefined) return compileDefault(this.#engine, field, rule, this.#now);
    return async ({ length }) => nullVector(field.type, length);
  }

  async #assemble(batch: Batch, sources: readonly ColumnSource[]): Promise<Batch> {
    const columns: Vector[] = [];
    for (const [index, source] of sources.entries()) columns.push(this.#asStored(index, await source(batch)));
    return { schema: this.#plan.schema, length: batch.length, columns };
  }

  // An empty partition value reads back as null, and the rules must hold for the rows as they will be read.
  #asStored(index: number, vector: Vector): Vector {
    if (vector.layout !== "bytes" || !this.#plan.partitionColumns.includes(index)) return vector;
    const filled = new Uint8Array(vector.length);
    for (let row = 0; row < filled.length; row++) filled[row] = vector.offsets[row + 1] > vector.offsets[row] ? 1 : 0;
    return filled.includes(0) ? withValidity(vector, filled) : vector;
  }

  #refuseIdentityValues(rows: Batch, given: readonly boolean[]): void {
    for (const [index, field] of rows.schema.fields.entries()) {
      if (!given[index] || rows.length === 0 || identityOf(field)?.allowsValues !== false) continue;
      const value = getValue(rows.columns[index], field.type, 0);
      throw identityValueNotAllowed({ path: [field.name], type: field.type, value });
    }
  }

  async #complete(rows: Batch, given: readonly boolean[]): Promise<Batch> {
    const columns = [...rows.columns];
    for (const { index, sql, compute } of this.#generated) {
      const computed = this.#asStored(index, await compute(rows));
      if (given[index]) checkGenerated(rows.schema.fields[index], columns[index], computed, sql);
      else columns[index] = computed;
    }
    const complete = { ...rows, columns };
    checkNullability(complete, this.#plan.partitionColumns);
    this.#checkLimits(complete);
    for (const check of this.#constraints) await check(complete);
    return complete;
  }
}

function checkGenerated({ name, type }: StructField, given: Vector, computed: Vector, sql: string): void {
  const compare = rowComparator(type, given, computed);
  for (let row = 0; row < given.length; row++) {
    if (compare(row, row) === 0) continue;
    const culprit = { path: [name], type, value: getValue(given, type, row) };
    throw generatedValueMismatch(culprit, getValue(computed, type, row), sql);
  }
}
