#!/usr/bin/env node
// This folder is CommonJS because starting Node's loader of ES modules takes a tenth of a short command's time.
const { compileBundle, readCodeCache } = require("./load-bundle.js");

/** Flags are set as late as they can be, because a changed flag turns V8's code caches off. */
const setFlags = (flags) => require("node:v8").setFlagsFromString(flags);

// Workers mean bulk data. V8 weighs its buffers against a heap that is tiny beside them, and would run a full
// collection every few batches.
process.once("worker", () => setFlags("--heap-growing-percent=500"));

// By default V8 checks all of parquet-wasm at once, and optimizes so eagerly that fetching one row doubles in time.
function compileWasm(bytes) {
  setFlags("--wasm-lazy-validation --wasm-tiering-budget=200000000");
  return WebAssembly.compile(bytes);
}

compileBundle(readCodeCache(process.argv)).run(compileWasm);
