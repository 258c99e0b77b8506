import type { Expression } from "../expressions/expression.js";
import type { DataType, StructType } from "../schema/types.js";
import type { Batch, Selection, Vector } from "../vectors/vector.js";

/** An expression that is ready to run on batches of one schema. It holds nothing that needs closing. */
export interface Evaluator {
  /** The type of the results. */
  readonly type: DataType;

  /**
   * One result for each row of `batch`. A row outside `selection` never causes an error, and its result means
   * nothing. The result may share buffers with the batch.
   */
  evaluate(batch: Batch, selection?: Selection | null): Promise<Vector>;
}

/**
 * Evaluates expressions as Spark SQL does in ANSI mode, in the time zone UTC: logic has three values, NaN equals
 * itself and is above all numbers, strings order by UTF-8 bytes, and overflow or a malformed cast is an error.
 */
export interface ExpressionHandler {
  /**
   * Resolves names (ignoring case) and types against `schema`. Throws at once for an unknown column, for types that
   * do not fit, and for a function that the engine cannot evaluate.
   */
  compile(expression: Expression, schema: StructType): Evaluator;
}
