import { type ColumnPath, type DataType, type Engine, fieldIndex, type StructType, types } from "@delta-kernel/kernel";
import {
  type BoundExpression,
  bind,
  bindPredicate,
  columnsOf,
  type Expression,
  expr,
  mapColumns,
  printColumnPath,
} from "@delta-kernel/kernel/expressions";
import { type Batch, type Selection, selectionOf, type Vector } from "@delta-kernel/kernel/vectors";
import { ambiguousColumn, columnOutOfReach, unknownColumn } from "./errors.js";

/** Where a column comes from. In a bound expression, this is the first name of every column's path. */
export type Side = "target" | "source";

/** The columns of one side. */
export interface Relation {
  readonly schema: StructType;
  readonly alias?: string;
  /** No rows came, so the columns are unknown: any qualified name is a column of nulls. */
  readonly shapeless?: boolean;
}

/** Rows of the target, the source or both, side by side. Each batch needs only the columns that are read. */
export interface Rows {
  readonly length: number;
  readonly target?: Batch;
  readonly source?: Batch;
}

/** An expression that is ready to run on {@link Rows}. */
export interface Formula {
  readonly expression: BoundExpression;
  readonly type: DataType;
  evaluate(rows: Rows, selection?: Selection | null): Promise<Vector>;
}

const SIDES: readonly Side[] = ["target", "source"];

/** Gives the names in a statement's expressions their meaning. */
export class Scope {
  readonly engine: Engine;
  readonly #relations: ReadonlyMap<Side, Relation>;
  readonly #schema: StructType;
  /** One instant serves the whole statement. */
  readonly #now: number;

  constructor(engine: Engine, target: Relation, source?: Relation) {
    this.engine = engine;
    this.#relations = new Map<Side, Relation>([["target", target], ...(source ? [["source", source] as const] : [])]);
    this.#schema = types.struct([...this.#relations].map(([side, { schema }]) => types.field(side, schema)));
    this.#now = engine.environment.now();
  }

  /** Binds an expression that can read only the side `only`, or else both. */
  bind(expression: Expression, only?: Side): BoundExpression {
    return bind(this.#qualify(expression, only), this.#schema, { now: this.#now });
  }

  bindPredicate(expression: Expression, only?: Side): BoundExpression {
    return bindPredicate(this.#qualify(expression, only), this.#schema, { now: this.#now });
  }

  /** The conjunction of predicates that are already bound. */
  all(predicates: readonly BoundExpression[]): BoundExpression {
    return bindPredicate(expr.all(predicates), this.#schema);
  }

  compile(expression: BoundExpression): Formula {
    const used = [...this.#relations]
      .map(([side, { schema }]) => ({ side, type: withColumns(schema, columnsRead([expression], side)) }))
      .filter(({ type }) => type.fields.length > 0);
    const schema = types.struct(used.map(({ side, type }) => types.field(side, type)));
    const evaluator = this.engine.expressions.compile(expression, schema);
    return {
      expression,
      type: evaluator.type,
      evaluate: (rows, selection) => {
        const { length } = rows;
        const columns = used.map(({ side, type }): Vector => {
          const children = type.fields.map(({ name }) => columnOf(rows[side], name));
          return { layout: "struct", length, validity: null, children };
        });
        return evaluator.evaluate({ schema, length, columns }, selection);
      },
    };
  }

  /** `path` without the alias of `side`, if it starts with it. As in Spark, an alias wins over a struct of its name. */
  withoutAlias(path: ColumnPath, side: Side, schema = this.#relations.get(side)?.schema): ColumnPath {
    const qualified = path.length > 1 && this.#relations.get(side)?.alias?.toLowerCase() === path[0].toLowerCase();
    if (!qualified || !schema) return path;
    return fieldIndex(schema, path[1]) >= 0 || fieldIndex(schema, path[0]) < 0 ? path.slice(1) : path;
  }

  /** Whether either side has a column of this name. */
  hasColumn(name: string): boolean {
    return [...this.#relations.values()].some(({ schema }) => fieldIndex(schema, name) >= 0);
  }

  #qualify(expression: Expression, only: Side | undefined): Expression {
    return mapColumns(expression, (path) => this.#resolve(path, only));
  }

  #resolve(path: ColumnPath, only: Side | undefined): Expression {
    const readings = [...this.#relations].map(([side, relation]) => {
      const own = this.withoutAlias(path, side);
      return { side, relation, own, qualified: own !== path, exists: fieldIndex(relation.schema, own[0]) >= 0 };
    });
    const named = readings.filter(({ qualified, exists, relation }) => qualified && (exists || relation.shapeless));
    const found = named.length > 0 ? named : readings.filter(({ exists }) => exists);
    const visible = found.filter(({ side }) => only === undefined || side === only);
    if (visible.length === 1) return visible[0].exists ? expr.column(visible[0].side, ...visible[0].own) : NULL;
    if (visible.length > 1) {
      const aliases = visible.map(({ relation, side }) => relation.alias ?? side);
      throw ambiguousColumn(path, aliases);
    }
    if (found.length > 0 && only) throw columnOutOfReach(path, only);
    throw unknownColumn(path, this.#names(path.length > 1), "Check the name against the schema.");
  }

  #names(qualified: boolean): string[] {
    return [...this.#relations.values()].flatMap(({ schema, alias }) =>
      schema.fields.map(({ name }) => printColumnPath(qualified && alias ? [alias, name] : [name])),
    );
  }
}

const NULL = expr.literal(null);

/** The top-level columns of one side that bound expressions read. */
export function columnsRead(expressions: readonly Expression[], side: Side): Set<string> {
  const paths = expressions.flatMap(columnsOf);
  return new Set(paths.filter((path) => path[0] === side).map((path) => path[1]));
}

/** The sides that a bound expression reads. */
export function sidesRead(expression: Expression): Side[] {
  return SIDES.filter((side) => columnsRead([expression], side).size > 0);
}

/** A bound expression that reads one side, as an expression over that side's own schema. */
export function unqualified(expression: Expression): Expression {
  return mapColumns(expression, (path) => expr.column(...path.slice(1)));
}

/** The rows within `selection` for which a predicate is true, and so neither false nor null. */
export async function rowsWhere(predicate: Formula, rows: Rows, selection: Selection | null): Promise<Selection> {
  const holds = selectionOf(await predicate.evaluate(rows, selection));
  return selection === null ? holds : holds.map((bit, row) => bit & selection[row]);
}

/** `schema` with only the named columns, in its own order. */
export function withColumns(schema: StructType, names: ReadonlySet<string>): StructType {
  return types.struct(schema.fields.filter(({ name }) => names.has(name)));
}

/** `batch` with only the columns of `schema`. */
export function projectBatch(batch: Batch, schema: StructType): Batch {
  return { schema, length: batch.length, columns: schema.fields.map(({ name }) => columnOf(batch, name)) };
}

/** The column with exactly this name, which the plan has made sure to read. */
export function columnOf(batch: Batch | undefined, name: string): Vector {
  const column = batch?.columns[batch.schema.fields.findIndex((field) => field.name === name)];
  if (!column) throw new RangeError(`The column ${name} was not read.`);
  return column;
}
