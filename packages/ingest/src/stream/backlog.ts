import type { StructType } from "@delta-kernel/kernel";
import type { TableData } from "@delta-kernel/table";
import type { BadRecord } from "../rejects.js";

/** Records that could be decoded, in order, and those that could not. */
export interface Candidates {
  readonly length: number;
  readonly bad: readonly BadRecord[];
  /** Some of the decoded records as data to write. */
  data(picked: readonly number[]): TableData;
  /** Where one of them came from. */
  origin(index: number): Pick<BadRecord, "line" | "text">;
}

/** The records of one commit. */
export interface Portion {
  /** How far it moves the offset. */
  readonly count: number;
  /** A digest of the source up to the portion's end. */
  readonly hash?: bigint;
  decode(table: StructType | undefined): Promise<Candidates>;
}

/** Records that have come and wait for a commit. */
export interface Backlog {
  /** What to call the source in messages. */
  readonly name: string;
  readonly count: number;
  /** Whether it should be committed for its size alone. */
  readonly isFull: boolean;
  add(chunk: unknown): Promise<void>;
  /** Says that the source has ended, and returns what it cut short. */
  end(): Promise<BadRecord | undefined>;
  /** Takes out the oldest records. */
  take(count: number): Portion;
}
