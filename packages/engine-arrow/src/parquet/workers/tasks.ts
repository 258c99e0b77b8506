import { DeltaError, type ErrorCode, type ErrorDetails, isDeltaError } from "@delta-kernel/kernel";
import { decodeSlice } from "../decode/decode-slice.js";
import { encodeRowGroup } from "../encode/encode-row-group.js";
import { codecFailed } from "../errors.js";

const TASKS = { decode: decodeSlice, encode: encodeRowGroup };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface TaskMessage {
  readonly name: TaskName;
  readonly input: unknown;
}

/** A `DeltaError` as plain data, since cloning an error drops its fields. */
export interface TaskFailure {
  readonly code: ErrorCode;
  readonly problem: string;
  readonly remedy: string;
  readonly details: ErrorDetails;
  /** A trap leaves Wasm's stack and heap as they were in mid-call, so that instance should be given up. */
  readonly isTrap: boolean;
}

export type TaskResult = { readonly output: unknown } | { readonly failure: TaskFailure };

/** Runs a task on this thread, whose Wasm must have been started. */
export function perform({ name, input }: TaskMessage): TaskResult {
  try {
    return { output: (TASKS[name] as (input: unknown) => unknown)(input) };
  } catch (thrown) {
    const { code, problem, remedy, details, cause } = isDeltaError(thrown)
      ? thrown
      : codecFailed("Parquet work failed", thrown);
    return { failure: { code, problem, remedy, details, isTrap: cause instanceof WebAssembly.RuntimeError } };
  }
}

export function isTrap(result: TaskResult): boolean {
  return "failure" in result && result.failure.isTrap;
}

export function outputOf(result: TaskResult): unknown {
  if ("output" in result) return result.output;
  const { code, problem, remedy, details } = result.failure;
  throw new DeltaError(code, problem, remedy, { details });
}

/** The memory behind the typed arrays in a message, to be moved instead of copied. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (value instanceof ArrayBuffer) {
    found.add(value);
  } else if (ArrayBuffer.isView(value)) {
    // An empty array may be a shared constant.
    if (value.buffer instanceof ArrayBuffer && value.byteLength > 0) found.add(value.buffer);
  } else if (typeof value === "object" && value !== null) {
    for (const member of Object.values(value)) buffersIn(member, found);
  }
  return found;
}
