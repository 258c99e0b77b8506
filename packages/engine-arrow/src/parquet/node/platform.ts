/// <reference types="node" />
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Platform } from "../workers/platform.js";

export const platform: Platform = {
  cores: availableParallelism(),

  async compileWasm() {
    const path = createRequire(import.meta.url).resolve("parquet-wasm/esm/parquet_wasm_bg.wasm");
    return WebAssembly.compile(await readFile(path));
  },

  async startThread({ onMessage, onFailure }) {
    const { Worker } = await import("node:worker_threads");
    // The program's own flags, such as --input-type or a loader, may not suit the worker.
    const worker = new Worker(new URL("./parquet-worker.js", import.meta.url), { execArgv: [] });
    worker.on("message", onMessage).on("messageerror", onFailure).on("error", onFailure);
    worker.on("exit", (code) => onFailure(new Error(`it exited with code ${code}`)));
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      keepAlive: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
      stop: () => void worker.terminate(),
    };
  },

  whenIdleFor(milliseconds, callback) {
    const timer = setTimeout(callback, milliseconds).unref();
    return () => clearTimeout(timer);
  },

  nextTurn: () => setImmediate(),
};
