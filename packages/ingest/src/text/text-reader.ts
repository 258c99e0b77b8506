import type { StructType } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { BadRecord } from "../rejects.js";
import type { Shape } from "./shape.js";

/** The good records of a chunk of text, and the bad ones in order. */
export interface Decoded {
  readonly batch: Batch;
  readonly bad: readonly BadRecord[];
}

/** A text file that has been sampled. */
export interface TextReader {
  readonly name: string;
  /** What the sample held. */
  readonly shape: Shape;
  /** Reads the whole file. `plan` has the fields of all the load's files, of which this one gives those it has. */
  read(plan: StructType): AsyncIterable<Decoded>;
}

/** What a reader is told when it samples a file. */
export interface Sampling {
  readonly table: StructType | undefined;
  /** How many bytes to look at. */
  readonly size: number;
  /** Whether batches may have fields that the plan lacks. */
  readonly varying: boolean;
}
