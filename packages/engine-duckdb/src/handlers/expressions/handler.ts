import { type Environment, type ExpressionHandler, resolveColumn, types } from "@delta-kernel/kernel";
import { bind, columnsOf } from "@delta-kernel/kernel/expressions";
import {
  type Batch,
  constantVector,
  type NumberVector,
  type Selection,
  type StructVector,
  selectedRows,
  takeVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import { queryBatch, structOf } from "../input-table.js";
import { withCallbacks } from "./callbacks.js";
import { Translator } from "./translator.js";

/** Evaluates an expression as one DuckDB query for each batch. */
export function createExpressionHandler(environment: Environment): ExpressionHandler {
  return {
    compile(expression, schema) {
      const bound = bind(expression, schema, { now: environment.now() });
      const { type } = bound;
      const columns = columnsOf(bound).map((path) => resolveColumn(schema, path));
      const inputsOf = (batch: Batch): Vector[] => columns.map(({ indexes }) => vectorAt(batch, indexes));
      if (bound.kind === "column") return { type, evaluate: async (batch) => inputsOf(batch)[0] };
      if (bound.kind === "literal")
        return { type, evaluate: async ({ length }) => constantVector(type, bound.value, length) };
      const translator = new Translator(
        columns.map(({ path }) => path),
        environment,
      );
      const sql = `SELECT c${columns.length}, ${translator.typed(bound)} FROM input`;
      const inputSchema = structOf([...columns.map(({ field }) => field.type), types.integer]);
      return {
        type,
        async evaluate(batch, selection) {
          const input = { schema: inputSchema, ...numberedRows(inputsOf(batch), batch.length, selection) };
          const run = (): Promise<Batch> => queryBatch(input, sql, structOf([types.integer, type]));
          return inRowOrder(await withCallbacks(translator.callbacks, run), batch.length);
        },
      };
    },
  };
}

function vectorAt(batch: Batch, [first, ...rest]: readonly number[]): Vector {
  return rest.reduce((vector, index) => (vector as StructVector).children[index], batch.columns[first]);
}

/** The selected rows, followed by a column of their positions. */
function numberedRows(columns: readonly Vector[], length: number, selection?: Selection | null): Omit<Batch, "schema"> {
  const rows = selectedRows(selection ?? new Uint8Array(length).fill(1));
  const selected = rows.length === length ? columns : columns.map((column) => takeVector(column, rows));
  return {
    length: rows.length,
    columns: [...selected, { layout: "number", length: rows.length, validity: null, values: rows }],
  };
}

function inRowOrder({ columns: [rows, results] }: Batch, length: number): Vector {
  const positions = new Int32Array(length).fill(-1);
  const { values } = rows as NumberVector;
  for (let at = 0; at < values.length; at++) positions[values[at]] = at;
  return takeVector(results, positions);
}
