import type { Snapshot, StructType } from "@delta-kernel/kernel";
import { type BoundExpression, bindPredicate, isDeterministic, toExpression } from "@delta-kernel/kernel/expressions";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import type { Condition } from "../context.js";
import type { Removal } from "../dml/remove-rows.js";
import { invalidOption, outsideReplacedRows } from "./errors.js";
import { type LoadOptions, writerOptions } from "./load-rows.js";
import { type RowCheck, requireTrue, sqlOf } from "./rules/conditions.js";
import type { NewFiles } from "./transact.js";

/** The rows that an overwrite replaces. */
export class ReplacedRows {
  readonly sql: string;
  readonly #transaction: Transaction;
  readonly #condition: Condition;
  readonly #now: number;

  constructor(transaction: Transaction, condition: Condition) {
    this.#transaction = transaction;
    this.#condition = condition;
    this.#now = transaction.engine.environment.now();
    this.sql = sqlOf(condition);
    if (!isDeterministic(this.#bind(transaction.schema))) {
      throw invalidOption(`The condition ${this.sql} does not always select the same rows.`, "Use one that does.");
    }
  }

  /** Stages the removal of the rows that the table has under the condition. */
  async remove(snapshot: Snapshot, files: NewFiles, options: LoadOptions): Promise<Removal> {
    const { removeRows } = await import("../dml/remove-rows.js");
    const context = { transaction: this.#transaction, snapshot, files, options: writerOptions(options) };
    return removeRows(context, this.#bind(snapshot.schema));
  }

  /** Rejects new rows outside the condition. It follows a schema that grows during the write. */
  check(): RowCheck {
    const { engine } = this.#transaction;
    const checks = new WeakMap<StructType, RowCheck>();
    return (batch) => {
      const check =
        checks.get(batch.schema) ??
        requireTrue(
          engine.expressions.compile(this.#bind(batch.schema), batch.schema),
          this.#bind(batch.schema),
          (culprits) => outsideReplacedRows(this.sql, culprits),
        );
      checks.set(batch.schema, check);
      return check(batch);
    };
  }

  #bind(schema: StructType): BoundExpression {
    return bindPredicate(toExpression(this.#condition), schema, { now: this.#now });
  }
}
