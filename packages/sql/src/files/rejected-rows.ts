import { randomUUID } from "node:crypto";
import type { RejectLimit } from "@delta-kernel/catalog/internal";
import type { ReadFilesOptions, RejectedRecord } from "@delta-kernel/ingest";
import { DeltaError, type StructField } from "@delta-kernel/kernel";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import type { ResolvedStorage } from "@delta-kernel/table";
import type { FoundFile } from "./listing.js";

/** How many rejected rows are saved. All are counted. */
const MAX_SAVED = 100_000;
const MAX_VALUE_LENGTH = 100;

/** One entry of `error.json`, with T-SQL's names. */
interface SavedError {
  readonly Error: string;
  readonly Row: number;
  readonly Column: number | null;
  readonly Value: string;
  readonly File: string;
}

/** Counts the rows that one read of a table leaves out, across its files, and holds them to the limit. */
export class RejectedRows {
  private accepted = 0;
  private rejected = 0;
  private readonly errors: SavedError[] = [];
  private readonly texts: string[] = [];

  constructor(
    private readonly limit: RejectLimit,
    private readonly notify: (message: string) => void,
    private readonly openFolder?: () => Promise<ResolvedStorage>,
  ) {}

  /** The options that make `ingest` report one file's bad records here. */
  optionsFor({ url }: FoundFile, columns: readonly StructField[]): ReadFilesOptions {
    const onReject = ({ line, column, reason, text }: RejectedRecord): void => {
      if (this.errors.length < (this.openFolder ? MAX_SAVED : 1)) {
        const ordinal = columns.findIndex(({ name }) => name === column) + 1;
        this.errors.push({
          Error: reason,
          Row: line,
          Column: ordinal || null,
          Value: text.slice(0, MAX_VALUE_LENGTH),
          File: url,
        });
        this.texts.push(text);
      }
      if (++this.rejected > this.limit.value && this.limit.type === "value") throw this.overLimit();
    };
    return { rejectLimit: { percent: 100 }, onReject };
  }

  /** Counts good rows. A percentage is judged whenever the sample size has been reached, and at the end. */
  accept(rows: number): void {
    this.accepted += rows;
    if (this.accepted + this.rejected >= (this.limit.sampleRows || Number.POSITIVE_INFINITY)) this.checkPercentage();
  }

  /** Tells of the rejected rows, and writes them with their reasons if the table has a place for them. */
  async save(): Promise<void> {
    if (this.rejected > 0)
      this.notify(`Rejected ${this.rejected} of ${this.accepted + this.rejected} rows. ${this.first()}`);
    if (this.openFolder === undefined || this.rejected === 0) return;
    const { fileSystem, url } = await this.openFolder();
    const time = new Date()
      .toISOString()
      .replace(/[-:]|\..*/g, "")
      .replace("T", "-");
    const folder = `${url}_rejectedrows/${time}-${randomUUID().toUpperCase()}/`;
    await fileSystem.write(`${folder}rows.txt`, encodeUtf8(`${this.texts.join("\n")}\n`));
    await fileSystem.write(`${folder}error.json`, encodeUtf8(JSON.stringify(this.errors, null, 2)));
    this.notify(`The rejected rows are in ${folder}.`);
  }

  checkPercentage(): void {
    const { type, value } = this.limit;
    if (type === "percentage" && this.rejected * 100 > value * (this.accepted + this.rejected)) throw this.overLimit();
  }

  private first(): string {
    const [{ File, Row, Error: reason }] = this.errors;
    return `The first is line ${Row} of ${File}: ${reason}.`;
  }

  private overLimit(): DeltaError {
    const limit = this.limit.type === "value" ? this.limit.value : `${this.limit.value}%`;
    return new DeltaError(
      "TOO_MANY_REJECTS",
      `${this.rejected} rows were rejected, and the limit is ${limit}. ${this.first()}`,
      "Correct the rows, or raise REJECT_VALUE.",
      {
        details: { rejected: this.rejected },
      },
    );
  }
}
