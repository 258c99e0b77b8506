const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "../bundle/main.cjs");

/** Bytecode takes time to load too, so the shortest commands have a smaller cache. */
function codeCachePath(args) {
  const needsMore = args.some((arg) => ["scan", "write", "merge", "update", "delete", "files", "count"].includes(arg));
  return join(__dirname, "../bundle", needsMore ? "large.cache" : "small.cache");
}

/** The bytecode that the build left. V8 ignores it under another version of Node, and compiles the source. */
function readCodeCache(args) {
  try {
    return readFileSync(codeCachePath(args));
  } catch {
    return undefined;
  }
}

/** The bundle is one function, which runs the command in `process.argv`. */
function compileBundle(cachedData, filename = "main.cjs") {
  const script = new Script(readFileSync(BUNDLE, "latin1"), { filename, cachedData });
  return {
    script,
    run: (compileWasm) => script.runInThisContext()(createRequire(BUNDLE), pathToFileURL(BUNDLE).href, compileWasm),
  };
}

module.exports = { codeCachePath, compileBundle, readCodeCache };
