import { initSync } from "parquet-wasm/esm";
import { free } from "#memory";
import { buffersIn, perform, type TaskMessage, type TaskResult } from "./tasks.js";

/** A worker is first sent the compiled module, and answers `ready`. Then it answers tasks, in order. */
export type ToWorker = TaskMessage | { readonly module: WebAssembly.Module };
export type FromWorker = TaskResult | "ready";

/** What a worker does with a message. */
export function serve(message: ToWorker, reply: (message: FromWorker, transfer: ArrayBuffer[]) => void): void {
  if ("module" in message) {
    initSync(message);
    reply("ready", []);
  } else {
    const result = perform(message);
    reply(result, [...buffersIn(result)]);
    free(buffersIn(message));
  }
}
