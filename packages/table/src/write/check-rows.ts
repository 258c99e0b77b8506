import { Transaction, WritePlan } from "@delta-kernel/kernel/transaction";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { TableContext } from "../context.js";
import { RowPreparer } from "./row-preparer.js";
import { IdentityAllocator } from "./rules/identity.js";

/** A test of rows against every rule that an append applies. It writes nothing. */
export async function compileRowCheck({ engine, snapshot }: TableContext): Promise<(batch: Batch) => Promise<void>> {
  const plan = new WritePlan(await Transaction.begin(engine, snapshot).writeContext(), engine.environment);
  const preparer = new RowPreparer(engine, plan, new IdentityAllocator(), "safe");
  return async (batch) => {
    await preparer.inserted(batch);
  };
}
