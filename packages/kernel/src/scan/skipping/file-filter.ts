import type { Engine } from "../../engine/engine.js";
import type { Evaluator } from "../../engine/expression-handler.js";
import { isDeltaError } from "../../errors/delta-error.js";
import type { Expression } from "../../expressions/expression.js";
import { columnsOf, conjunctsOf, expr, isDeterministic, pushNotInward } from "../../expressions/index.js";

import { partitionVector } from "../../partitions/columns.js";
import { physicalName, physicalPath } from "../../schema/column-mapping.js";
import { type ColumnPath, type StructType, types } from "../../schema/types.js";
import type { TableLayout } from "../../snapshot/layout.js";

import { intersect, selectedRows, selectionOf } from "../../vectors/selection.js";
import { takeBatch } from "../../vectors/take.js";
import type { Batch, Selection } from "../../vectors/vector.js";
import { charPadding } from "../char-padding.js";
import { ColumnRange } from "./column-range.js";
import { type StatisticsTest, statisticsTest } from "./conditions.js";
import { readStatistics } from "./read-statistics.js";
import { statisticsSchema } from "./statistics-schema.js";

/** What is known of some files, a row for each. */
interface Evidence {
  readonly partitions: Batch;
  readonly statistics: Batch;
}

/** Narrows a selection of files to those that might match. It never changes the selection that it is given. */
type Judge = (evidence: Evidence, selection: Selection) => Selection | Promise<Selection>;

/** The files of a batch that are left after each step of a {@link FileFilter}. */
export interface FilteredFiles {
  readonly afterPartitions: Selection;
  readonly afterStatistics: Selection;
}

/** Decides which files might hold rows that match a predicate. Doubt keeps the file. */
export class FileFilter {
  /** Whether partition values decide the whole predicate, so that every row of a file that is kept matches. */
  readonly isExact: boolean;
  /** The data columns whose statistics are of use. */
  readonly statisticsColumns: ColumnPath[] = [];
  private readonly partitionSchema: StructType;
  private readonly byPartitions: Evaluator | undefined;
  private readonly byStatistics: Judge | undefined;
  private readonly statisticsSchema: StructType;

  /** `predicate` is bound to the table's schema. */
  constructor(
    private readonly engine: Engine,
    private readonly layout: TableLayout,
    predicate: Expression | undefined,
  ) {
    const conjuncts = predicate ? conjunctsOf(pushNotInward(predicate)) : [];
    const used = new Set(conjuncts.flatMap(columnsOf).map(([name]) => name));
    const { fields } = layout.schema;
    this.partitionSchema = types.struct(
      fields.filter(({ name }) => used.has(name) && layout.partitionColumns.includes(name)),
    );
    const exact = conjuncts.filter((conjunct) => this.isAboutPartitions(conjunct));
    const others = conjuncts.filter((conjunct) => !this.isAboutPartitions(conjunct));
    this.isExact = others.length === 0;
    this.byPartitions =
      exact.length > 0 ? engine.expressions.compile(expr.all(exact), this.partitionSchema) : undefined;
    this.byStatistics = allOf(others.map((conjunct) => this.judgeOf(conjunct)));
    this.statisticsSchema = statisticsSchema(layout, this.statisticsColumns);
  }

  /** Filters the selected rows of a batch of adds. */
  async apply(adds: Batch, live: Selection): Promise<FilteredFiles> {
    const partitions = this.partitionsOf(adds, live);
    const afterPartitions = this.byPartitions ? await matching(this.byPartitions, partitions, live) : live;
    if (!this.byStatistics || !afterPartitions.includes(1))
      return { afterPartitions, afterStatistics: afterPartitions };
    const rows = selectedRows(afterPartitions);
    const statistics = await readStatistics(this.engine, adds, rows, this.statisticsSchema);
    const evidence = { partitions: takeBatch(partitions, rows), statistics };
    const kept = await this.byStatistics(evidence, new Uint8Array(rows.length).fill(1));
    const afterStatistics = new Uint8Array(adds.length);
    for (let at = 0; at < rows.length; at++) afterStatistics[rows[at]] = kept[at];
    return { afterPartitions, afterStatistics };
  }

  private partitionsOf(adds: Batch, live: Selection): Batch {
    const columns = this.partitionSchema.fields.map((field) => {
      const column = { ...field, key: physicalName(field, this.layout.columnMapping) };
      const values = partitionVector(adds, column, live);
      return charPadding(field)?.(values) ?? values;
    });
    return { schema: this.partitionSchema, length: adds.length, columns };
  }

  private isAboutPartitions(condition: Expression): boolean {
    return (
      isDeterministic(condition) && columnsOf(condition).every(([name]) => this.layout.partitionColumns.includes(name))
    );
  }

  /** `undefined` stands for a condition that nothing can be said of. NOT has been pushed below AND and OR. */
  private judgeOf(condition: Expression): Judge | undefined {
    if (this.isAboutPartitions(condition))
      return partitionJudge(this.engine.expressions.compile(condition, this.partitionSchema));
    if (condition.kind === "and") return allOf(condition.operands.map((operand) => this.judgeOf(operand)));
    if (condition.kind === "or") return anyOf(condition.operands.map((operand) => this.judgeOf(operand)));
    const { schema, columnMapping } = this.layout;
    const test = statisticsTest(condition, schema);
    if (!test) return undefined;
    this.statisticsColumns.push(test.column);
    return statisticsJudge(test, physicalPath(schema, test.column, columnMapping));
  }
}

async function matching(condition: Evaluator, batch: Batch, selection: Selection): Promise<Selection> {
  return intersect(selectionOf(await condition.evaluate(batch, selection)), selection) ?? selection;
}

/** Within an OR, a condition that fails may be one that no row reaches. The filter on rows decides that. */
function partitionJudge(condition: Evaluator): Judge {
  return ({ partitions }, selection) =>
    matching(condition, partitions, selection).catch((error: unknown) => {
      if (isDeltaError(error)) return selection;
      throw error;
    });
}

function statisticsJudge({ slack, check }: StatisticsTest, path: ColumnPath): Judge {
  return ({ statistics }, selection) => {
    const range = new ColumnRange(statistics, path, slack);
    const kept = new Uint8Array(selection.length);
    for (let file = 0; file < kept.length; file++) if (selection[file] === 1 && check(range, file)) kept[file] = 1;
    return kept;
  };
}

function allOf(parts: readonly (Judge | undefined)[]): Judge | undefined {
  const judges = parts.filter((judge) => judge !== undefined);
  if (judges.length === 0) return undefined;
  return async (evidence, selection) => {
    let kept = selection;
    for (const judge of judges) kept = await judge(evidence, kept);
    return kept;
  };
}

function anyOf(parts: readonly (Judge | undefined)[]): Judge | undefined {
  const judges = parts.filter((judge) => judge !== undefined);
  if (judges.length < parts.length) return undefined;
  return async (evidence, selection) => {
    const undecided = selection.slice();
    for (const judge of judges) {
      const kept = await judge(evidence, undecided);
      for (let file = 0; file < kept.length; file++) undecided[file] &= ~kept[file];
    }
    return selection.map((isSelected, file) => isSelected & ~undecided[file]);
  };
}
