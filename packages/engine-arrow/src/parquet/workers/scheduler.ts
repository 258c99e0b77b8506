import { platform } from "#platform";
import { codecFailed } from "../errors.js";
import { WorkerPool } from "./pool.js";
import {
  isTrap,
  outputOf,
  perform,
  type TaskInput,
  type TaskMessage,
  type TaskName,
  type TaskOutput,
  type TaskResult,
} from "./tasks.js";

/** A task's cost is the number of bytes that could be decoded in the same time. Above this, it would stall others. */
const LARGE_TASK = 3 * 1024 * 1024;
/** Below this, sending a task costs as much as running it. */
const TINY_TASK = 128 * 1024;
/** Tasks in between run inline until so much of them has come that starting workers has paid. */
const INLINE_ALLOWANCE = 16 * 1024 * 1024;
const MAX_WORKERS = 8;
const MAX_INLINE_MILLISECONDS = 15;

const workerCount = Math.max(1, Math.min(platform.cores, MAX_WORKERS));
const pool = new WorkerPool(platform, workerCount, compiled);
let module: Promise<WebAssembly.Module> | undefined;
let started: unknown;
let inlineCost = 0;
let inlineMilliseconds = 0;
let hasTrapped = false;
let lastInline: Promise<unknown> = Promise.resolve();

/** How many tasks one reader or writer keeps under way. */
export function tasksAhead(): number {
  return Math.min(workerCount, 4) + 1;
}

/** Starts loading Wasm, so that this overlaps with a file's first request. A failure is left for a task to report. */
export function warmUp(): void {
  compiled().catch(() => undefined);
}

/** Runs a task in a worker, or inline if it is small. The input's buffers may be moved, so they must be its own. */
export async function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  { cost, signal }: { readonly cost: number; readonly signal: AbortSignal | undefined },
): Promise<TaskOutput<Name>> {
  const message = { name, input };
  const isSmall = cost < TINY_TASK || (cost < LARGE_TASK && inlineCost < INLINE_ALLOWANCE);
  if (isSmall) inlineCost += cost;
  const fromWorker = isSmall && !hasTrapped ? undefined : await pool.run(message, signal);
  return outputOf(fromWorker ?? (await queueInline(message, signal))) as TaskOutput<Name>;
}

function compiled(): Promise<WebAssembly.Module> {
  module ??= platform.compileWasm().catch((error: unknown) => {
    module = undefined;
    throw codecFailed("parquet-wasm could not be loaded", error);
  });
  return module;
}

function queueInline(message: TaskMessage, signal: AbortSignal | undefined): Promise<TaskResult> {
  const result = lastInline.then(() => runInline(message, signal));
  lastInline = result.then(pauseIfDue, pauseIfDue);
  return result;
}

async function runInline(message: TaskMessage, signal: AbortSignal | undefined): Promise<TaskResult> {
  const wasm = await compiled();
  started ??= platform.startWasm(wasm);
  await started;
  signal?.throwIfAborted();
  const start = performance.now();
  const result = perform(message);
  inlineMilliseconds += performance.now() - start;
  hasTrapped ||= isTrap(result);
  return result;
}

/** Many small tasks in a row must not starve the event loop either. */
async function pauseIfDue(): Promise<void> {
  if (inlineMilliseconds < MAX_INLINE_MILLISECONDS) return;
  inlineMilliseconds = 0;
  await platform.nextTurn();
}
