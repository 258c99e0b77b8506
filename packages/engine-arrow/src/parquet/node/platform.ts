/// <reference types="node" />
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { initSync } from "parquet-wasm/esm";
import type { Platform } from "../workers/platform.js";
import { wasmBytes, workerScript } from "./assets.js";

export const platform: Platform = {
  cores: availableParallelism(),

  compileWasm: async () => WebAssembly.compile(await wasmBytes()),

  // The asynchronous way mentions `Response`, which makes Node load its whole HTTP client.
  startWasm: (module) => initSync({ module }),

  async startThread({ onMessage, onFailure }) {
    const [{ Worker }, { script, isSource }] = await Promise.all([import("node:worker_threads"), workerScript()]);
    // The program's own flags, such as --input-type or a loader, may not suit the worker.
    const worker = new Worker(script, { eval: isSource, execArgv: [] });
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
