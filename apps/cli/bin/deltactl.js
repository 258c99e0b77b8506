#!/usr/bin/env node
// This folder is CommonJS because starting Node's loader of ES modules takes a tenth of a short command's time.
const { compileBundle, readCodeCache } = require("./load-bundle.js");

/** Flags are set as late as they can be, because a changed flag turns V8's code caches off. */
const setFlags = (flags) => require("node:v8").setFlagsFromString(flags);

// Workers mean bulk data. V8 weighs its buffers against the heap, and with a tiny one it would run a full collection
// every few batches. A large heap needs no such help, and would only waste memory by it.
const SMALL_HEAP = 40 * 1024 * 1024;
function tuneHeapGrowth() {
  const isSmall = require("node:v8").getHeapStatistics().used_heap_size < SMALL_HEAP;
  setFlags(`--heap-growing-percent=${isSmall ? 500 : 0}`);
  if (isSmall) setTimeout(tuneHeapGrowth, 100).unref();
}
const READS_ONLY_THE_LOG = ["files", "count", "checkpoint"];
if (!READS_ONLY_THE_LOG.includes(process.argv[2])) process.once("worker", tuneHeapGrowth);

// By default V8 checks all of parquet-wasm at once, and optimizes so eagerly that fetching one row doubles in time.
function compileWasm(bytes) {
  setFlags("--wasm-lazy-validation --wasm-tiering-budget=200000000");
  return WebAssembly.compile(bytes);
}

compileBundle(readCodeCache(process.argv)).run(compileWasm);
