import init from "parquet-wasm/esm";
import type { Platform } from "../workers/platform.js";
import type { FromWorker } from "../workers/serve.js";

// Bundlers find the Wasm file and the worker by these exact forms of `new URL`.
export const platform: Platform = {
  cores: globalThis.navigator?.hardwareConcurrency ?? 1,

  async compileWasm() {
    const response = await fetch(new URL("./parquet_wasm_bg.wasm", import.meta.url));
    if (!response.ok) throw new Error(`${response.url} answered with status ${response.status}`);
    // Unlike compileStreaming, this does not depend on the server knowing the type of Wasm files.
    return WebAssembly.compile(await response.arrayBuffer());
  },

  startWasm: (module) => init({ module_or_path: module }),

  async startThread({ onMessage, onFailure }) {
    const worker = new Worker(new URL("./parquet-worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => onMessage(data));
    worker.addEventListener("messageerror", () => onFailure(new Error("its reply could not be received")));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      onFailure(new Error(event.message));
    });
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      stop: () => worker.terminate(),
    };
  },

  whenIdleFor(milliseconds, callback) {
    const timer = setTimeout(callback, milliseconds);
    return () => clearTimeout(timer);
  },

  nextTurn: () => new Promise((resolve) => setTimeout(resolve)),
};
