import { type Engine, type EngineOptions, systemEnvironment } from "@delta-kernel/kernel";
import { createExpressionHandler } from "./handlers/expressions/handler.js";
import { parseJson } from "./handlers/json/parse.js";
import { serializeJson } from "./handlers/json/serialize.js";
import { describeParquet, readParquet } from "./handlers/parquet/read.js";
import { DuckDbParquetWriter } from "./handlers/parquet/writer.js";

/**
 * An engine whose JSON, Parquet and expression handlers run in DuckDB, with Spark's semantics. All such engines share
 * one in-memory database, which opens at first use and needs no closing.
 *
 * @example
 * ```ts
 * const table = await DeltaTable.open("./events", { engine: createDuckDbEngine });
 * ```
 */
export function createDuckDbEngine({ fileSystem, environment = systemEnvironment }: EngineOptions): Engine {
  return {
    fileSystem,
    environment,
    expressions: createExpressionHandler(environment),
    json: { parse: parseJson, serialize: serializeJson },
    parquet: {
      read: (file, request) => readParquet(fileSystem, file, request),
      describe: (file, options = {}) => describeParquet(fileSystem, file, options),
      createWriter: (url, request) => new DuckDbParquetWriter(fileSystem, url, request),
    },
  };
}
