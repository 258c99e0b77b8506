import type { Engine } from "../engine/engine.js";
import type { AbortOptions } from "../engine/file-system.js";
import { DeltaError } from "../errors/delta-error.js";
import { bindPredicate, parseExpression } from "../expressions/index.js";
import type { Batch } from "../vectors/vector.js";
import { FileReader } from "./file-reader.js";
import type { ScanTask } from "./task.js";

/** Reads one task of a scan, on any engine that can reach its file. The batches have `task.plan.schema`. */
export async function* runScanTask(engine: Engine, task: ScanTask, options: AbortOptions = {}): AsyncGenerator<Batch> {
  if (task?.formatVersion !== 1 || !task.plan) {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      "This is not a scan task of format version 1.",
      "Pass a task from Scan.tasks(), made by the same version of this library.",
    );
  }
  const { where, ...plan } = task.plan;
  const predicate = where === undefined ? undefined : bindPredicate(parseExpression(where), plan.readSchema);
  yield* new FileReader(engine, { ...plan, predicate }).read(task, options);
}
