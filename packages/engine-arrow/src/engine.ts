import { type Engine, type EngineOptions, systemEnvironment } from "@delta-kernel/kernel";
import { createExpressionHandler } from "./expressions/handler.js";
import { createJsonHandler } from "./json/handler.js";
import { createParquetHandler } from "./parquet/handler.js";

/**
 * The default engine, for Node and browsers. Making one is cheap, and it needs no closing: Wasm and workers start on
 * first use, and all engines of a process share them.
 */
export function createArrowEngine({ fileSystem, environment = systemEnvironment }: EngineOptions): Engine {
  const expressions = createExpressionHandler(environment);
  return {
    fileSystem,
    environment,
    json: createJsonHandler(),
    parquet: createParquetHandler({ fileSystem, expressions }),
    expressions,
  };
}
