import type { AbortOptions } from "./file-system.js";

/** How far a long operation has come. Counts run from the start of the phase. */
export interface Progress {
  /** What is being done, such as `reading` or `writing`. For display: the words may change. */
  readonly phase: string;
  readonly rows?: number;
  readonly files?: number;
  readonly bytes?: number;
  /** How many files the phase has, where that is known. */
  readonly totalFiles?: number;
}

/** Options of every operation that can take long. */
export interface OperationOptions extends AbortOptions {
  readonly onProgress?: (progress: Progress) => void;
}
