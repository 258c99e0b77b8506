import type { ExpressionHandler } from "./expression-handler.js";
import type { FileSystem } from "./file-system.js";
import type { JsonHandler } from "./json-handler.js";
import type { ParquetHandler } from "./parquet-handler.js";

/** The kernel's source of time and chance, which a simulation replaces. */
export interface Environment {
  /** Milliseconds since 1970. */
  now(): number;
  /** A number from 0 up to, and not including, 1. */
  random(): number;
  /** A new random UUID. */
  uuid(): string;
  /** Waits, or rejects with the signal's reason. */
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
}

/** Everything that the kernel needs from outside. Any handler can be swapped alone: `{ ...engine, json: mine }`. */
export interface Engine {
  readonly fileSystem: FileSystem;
  readonly json: JsonHandler;
  readonly parquet: ParquetHandler;
  readonly expressions: ExpressionHandler;
  readonly environment: Environment;
}

/** What an engine is built on. */
export interface EngineOptions {
  readonly fileSystem: FileSystem;
  /** The system's clock and randomness by default. */
  readonly environment?: Environment;
}

/** Builds an engine on a store, as `createArrowEngine` and `createDuckDbEngine` do. */
export type EngineFactory = (options: EngineOptions) => Engine;
