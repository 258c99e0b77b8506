import type { StructType } from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";

/** A file that carries its own schema. */
export interface TypedReader {
  readonly name: string;
  readonly schema: StructType;
  /** Reads the whole file, with at least the columns of `wanted`, which are some of its own. */
  read(wanted: StructType): AsyncIterable<Batch>;
}
