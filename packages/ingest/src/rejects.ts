import { errorAt, type Fault, flag } from "./errors.js";
import type { ReadFilesOptions } from "./options.js";

/** A record that cannot be loaded, and why. */
export interface BadRecord {
  readonly line: number;
  readonly text: string;
  readonly fault: Fault;
}

/** Counts the records of one load, and holds the bad ones to the limit. */
export class Rejects {
  private accepted = 0;
  private rejected = 0;
  private first: { file: string; record: BadRecord } | undefined;

  constructor(private readonly options: ReadFilesOptions) {}

  /** Fails the load, unless the limit leaves room for these bad records. */
  async report(file: string, accepted: number, bad: readonly BadRecord[]): Promise<void> {
    const { rejectLimit, onReject } = this.options;
    this.accepted += accepted;
    for (const record of bad) {
      const { line, text, fault } = record;
      // A value that only contradicts our own guess is not a bad one.
      if (fault.code === "INFERRED_TYPE_TOO_NARROW") throw errorAt(file, line, fault);
      if (!rejectLimit)
        throw errorAt(file, line, {
          ...fault,
          remedy: `${fault.remedy} ${flag("rejectLimit")} leaves such records out.`,
        });
      this.first ??= { file, record };
      await onReject?.({ file, line, column: fault.column, reason: fault.problem, text });
      if (++this.rejected > ("rows" in rejectLimit ? rejectLimit.rows : Number.POSITIVE_INFINITY)) this.fail();
    }
  }

  /** A percentage can only be judged at the end, which still comes before the commit. */
  finish(): void {
    const { rejectLimit, onNotice } = this.options;
    if (!rejectLimit || this.rejected === 0) return;
    if ("percent" in rejectLimit && this.rejected * 100 > rejectLimit.percent * (this.accepted + this.rejected))
      this.fail();
    onNotice?.(`Rejected ${this.rejected} of ${this.accepted + this.rejected} records.`);
  }

  private fail(): void {
    if (!this.first) return;
    const { file, record } = this.first;
    throw errorAt(file, record.line, {
      ...record.fault,
      code: "TOO_MANY_REJECTS",
      problem: `${record.fault.problem}. That is the first of ${this.rejected} bad records, which is over the limit`,
      remedy: `Correct them, or raise ${flag("rejectLimit")}.`,
    });
  }
}
