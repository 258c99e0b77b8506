import type { AbortOptions, Environment } from "@delta-kernel/kernel";
import { printExpression } from "@delta-kernel/kernel/expressions";
import {
  type Batch,
  getValue,
  type Selection,
  takeBatch,
  type Vector,
  valueToJson,
} from "@delta-kernel/kernel/vectors";
import { multipleMatches } from "../errors.js";
import { columnsRead, type Formula, projectBatch, rowsWhere, type Side, unqualified, withColumns } from "../scope.js";
import { type JoinCondition, keysOf } from "./condition.js";
import { KeyIndex, NO_ROW, pairsFound, type RowPairs } from "./key-index.js";

const PAIRS_PER_STEP = 2 ** 14;
const STEPS_BETWEEN_PAUSES = 32;

/** How rows are matched. */
export interface MatchRules extends AbortOptions {
  readonly condition: JoinCondition;
  /** Whether several source rows may match one target row. */
  readonly allowsSeveral: boolean;
  readonly environment: Environment;
}

/** A part of the source that fits in memory, against which target rows are matched. */
export class Probe {
  readonly source: Batch;
  readonly #rules: MatchRules;
  readonly #index: KeyIndex;
  /** Without a residual condition, the first row of a key stands for all that have it. */
  readonly #matched: Selection;
  #steps = 0;

  static async of(source: Batch, rules: MatchRules): Promise<Probe> {
    const keys = await keysOf(rules.condition, "source", { length: source.length, source });
    const types = rules.condition.keys.map((key) => key.source.type);
    return new Probe(source, rules, new KeyIndex(types, keys, source.length));
  }

  private constructor(source: Batch, rules: MatchRules, index: KeyIndex) {
    this.source = source;
    this.#rules = rules;
    this.#index = index;
    this.#matched = new Uint8Array(source.length);
  }

  /** The target rows that have a match, each beside one source row that matches it. */
  async match(target: Batch): Promise<RowPairs> {
    const { condition, allowsSeveral } = this.#rules;
    const keys = await keysOf(condition, "target", { length: target.length, target });
    const first = this.#index.lookUp(keys, target.length);
    if (condition.residual) return this.#matchPairs(condition.residual, target, keys, first);
    const { next } = this.#index;
    for (const [pair, sourceRow] of first.sourceRows.entries()) {
      if (!allowsSeveral && next[sourceRow] !== NO_ROW) {
        throw multipleMatches(describeKey(condition, keys, first.targetRows[pair]));
      }
      this.#matched[sourceRow] = 1;
    }
    return first;
  }

  /** The source rows that have matched no target row so far. */
  unmatched(): Selection {
    const { next } = this.#index;
    const matched = this.#matched;
    if (!this.#rules.condition.residual) {
      // Each row leads to an earlier one, so one pass from the end reaches whole chains.
      for (let row = next.length - 1; row >= 0; row--) if (next[row] !== NO_ROW) matched[next[row]] |= matched[row];
    }
    return matched.map((bit) => bit ^ 1);
  }

  async #matchPairs(residual: Formula, target: Batch, keys: Vector[], first: RowPairs): Promise<RowPairs> {
    const read = (batch: Batch, side: Side) =>
      projectBatch(batch, withColumns(batch.schema, columnsRead([residual.expression], side)));
    const [targetColumns, sourceColumns] = [read(target, "target"), read(this.source, "source")];
    const found = new Int32Array(target.length).fill(NO_ROW);
    for (const [targetRows, sourceRows] of pairsOf(first, this.#index.next)) {
      const { length } = targetRows;
      const pairs = {
        length,
        target: takeBatch(targetColumns, targetRows),
        source: takeBatch(sourceColumns, sourceRows),
      };
      const holds = await rowsWhere(residual, pairs, null);
      for (let pair = holds.indexOf(1); pair >= 0; pair = holds.indexOf(1, pair + 1)) {
        const row = targetRows[pair];
        if (found[row] !== NO_ROW && !this.#rules.allowsSeveral) {
          throw multipleMatches(describeKey(this.#rules.condition, keys, row));
        }
        found[row] = sourceRows[pair];
        this.#matched[sourceRows[pair]] = 1;
      }
      // Comparing all with all can take long without any I/O, during which no timer or abort would be heard.
      if (++this.#steps % STEPS_BETWEEN_PAUSES === 0) await this.#rules.environment.sleep(0, this.#rules.signal);
    }
    return pairsFound(found);
  }
}

/** Every target row beside every source row with its key, a step at a time. Each step reuses the arrays. */
function* pairsOf(first: RowPairs, next: Int32Array): Generator<[Int32Array, Int32Array]> {
  const targetRows = new Int32Array(PAIRS_PER_STEP);
  const sourceRows = new Int32Array(PAIRS_PER_STEP);
  let count = 0;
  for (const [pair, targetRow] of first.targetRows.entries()) {
    for (let sourceRow = first.sourceRows[pair]; sourceRow !== NO_ROW; sourceRow = next[sourceRow]) {
      targetRows[count] = targetRow;
      sourceRows[count] = sourceRow;
      if (++count < PAIRS_PER_STEP) continue;
      yield [targetRows, sourceRows];
      count = 0;
    }
  }
  if (count > 0) yield [targetRows.subarray(0, count), sourceRows.subarray(0, count)];
}

function describeKey(condition: JoinCondition, keys: readonly Vector[], row: number): string {
  const parts = condition.keys.map(({ target: { expression, type } }, index) => {
    const value = valueToJson(type, getValue(keys[index], type, row));
    return `${printExpression(unqualified(expression))} = ${value.length > 80 ? `${value.slice(0, 80)}…` : value}`;
  });
  return parts.join(", ");
}
