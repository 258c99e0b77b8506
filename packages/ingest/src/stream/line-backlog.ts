import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { DeltaError, type StructType } from "@delta-kernel/kernel";
import { concatBytes, isFilledWhenAbsent } from "@delta-kernel/kernel/toolkit";
import {
  BytesBuilder,
  type BytesVector,
  bytesAt,
  concatVectors,
  sliceVector,
  stringAt,
  takeBatch,
} from "@delta-kernel/kernel/vectors";
import { errorAt, flag, malformed, recordTooLarge } from "../errors.js";
import { CR, LF } from "../input/byte-stream.js";
import { declaredEncoding, Transcoder } from "../input/encoding.js";
import { jsonDecoder, presentRecords } from "../json/decode.js";
import { isFault, parseRecord } from "../json/parse-record.js";
import { jsonRules, observeRecords, withTableColumns } from "../json/reader.js";
import { Reshaper } from "../json/reshape.js";
import { type JsonRecords, splitLines } from "../json/split.js";
import { DEFAULT_MAX_RECORD_SIZE } from "../options.js";
import type { BadRecord } from "../rejects.js";
import { fieldNamed, planSchema } from "../text/plan.js";
import { Shape } from "../text/shape.js";
import type { Backlog, Candidates, Portion } from "./backlog.js";
import type { SinkOptions } from "./sink-options.js";

const MAX_WAITING_BYTES = 64 * 2 ** 20;
/** Where the schema is fixed, this many records of each commit are looked at, only to tell of keys that are left out. */
const GLANCE = 100;

/** The waiting lines of a stream of JSON Lines, which may come in chunks of any size. Offsets count lines. */
export class LineBacklog implements Backlog {
  readonly name = "the stream";
  count = 0;
  private size = 0;
  private blocks: BytesVector[] = [];
  private carry: Uint8Array[] = [];
  private started = false;
  private transcoder: Transcoder | undefined;
  private readonly digest = createHash("sha256");
  private readonly maxRecordSize: number;

  constructor(
    private taken: number,
    private readonly options: SinkOptions,
  ) {
    this.maxRecordSize = options.maxRecordSize ?? DEFAULT_MAX_RECORD_SIZE;
  }

  get isFull(): boolean {
    return this.size >= MAX_WAITING_BYTES;
  }

  async add(chunk: unknown): Promise<void> {
    if (typeof chunk !== "string" && !(chunk instanceof Uint8Array)) {
      throw new DeltaError(
        "INVALID_ARGUMENT",
        "A sink that began with text was given an object.",
        "Write only one of the two.",
      );
    }
    const bytes = await this.asUtf8(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    this.carry.push(bytes);
    if (bytes.includes(LF) || bytes.includes(CR)) this.splitCarry();
    if (this.carry.reduce((size, part) => size + part.length, 0) > this.maxRecordSize) {
      throw errorAt(this.name, this.taken + this.count + 1, recordTooLarge(this.maxRecordSize));
    }
  }

  /** A last line without its end counts only if it is whole: a producer that died in it will send it again. */
  async end(): Promise<BadRecord | undefined> {
    const text = Buffer.concat(this.carry).toString().trim();
    if (text === "") return undefined;
    const record = parseRecord(text);
    if (isFault(record)) return { line: this.taken + this.count + 1, text, fault: record };
    this.carry.push(Uint8Array.of(LF));
    this.splitCarry();
    return undefined;
  }

  take(count: number): Portion {
    const all = concatVectors(this.blocks) as BytesVector;
    const texts = sliceVector(all, 0, count) as BytesVector;
    const bytes = all.bytes.subarray(all.offsets[0], all.offsets[count]);
    const firstLine = this.taken + 1;
    this.blocks = count < all.length ? [sliceVector(all, count, all.length) as BytesVector] : [];
    this.count -= count;
    this.size -= bytes.length;
    this.taken += count;
    // An application's version in the log is a signed 64-bit number, and other writers expect it not to be negative.
    const hash = this.digest.update(bytes).copy().digest().readBigUInt64BE() >> 1n;
    return { count, hash, decode: (table) => this.decode({ texts, line: (row) => firstLine + row }, table) };
  }

  /** UTF-8 passes unchecked, so that a stray byte makes one bad record, and does not end the stream. */
  private async asUtf8(bytes: Uint8Array): Promise<Uint8Array> {
    if (this.started || bytes.length === 0) return this.transcoder?.write(bytes, false) ?? bytes;
    this.started = true;
    const { encoding = "utf-8", skip } = declaredEncoding(bytes, this.options);
    if (!/^utf-?8$/i.test(encoding)) this.transcoder = new Transcoder(this.name, this.options);
    await this.transcoder?.use(encoding);
    return this.asUtf8(bytes.subarray(skip));
  }

  private splitCarry(): void {
    const source = concatBytes(this.carry);
    const { texts, end } = splitLines(source, 0, false);
    this.blocks.push(texts);
    this.carry = [source.subarray(end)];
    this.count += texts.length;
    this.size += end;
  }

  private async decode(lines: JsonRecords, table: StructType | undefined): Promise<Candidates> {
    const { records, unreadable } = this.readable(lines);
    const reshaper = new Reshaper(this.options);
    const options = { ...this.options, ignoreExtraColumns: this.options.schemaMode !== "merge" };
    const plan = planSchema(this.shapeOf(records, reshaper, table), table, options);
    const decode = jsonDecoder(
      table ? withTableColumns(plan, table, options) : plan,
      reshaper,
      jsonRules(options, table),
    );
    const { batch, bad } = await decode(records);
    const badLines = new Set(bad.map(({ line }) => line));
    const present = presentRecords(records.texts);
    const rows = [...present.keys()].filter((row) => present[row] === 1 && !badLines.has(records.line(row)));
    return {
      length: batch.length,
      bad: [...unreadable, ...bad],
      data: (picked) => [picked.length === batch.length ? batch : takeBatch(batch, Int32Array.from(picked))],
      origin: (index) => ({ line: records.line(rows[index]), text: stringAt(records.texts, rows[index]).trim() }),
    };
  }

  /** Blanks the lines that are not UTF-8 or are too long. */
  private readable({ texts, line }: JsonRecords): { records: JsonRecords; unreadable: BadRecord[] } {
    const unreadable: BadRecord[] = [];
    const kept = new BytesBuilder();
    const allUtf8 = isUtf8(texts.bytes.subarray(texts.offsets[0], texts.offsets[texts.length]));
    for (let row = 0; row < texts.length; row++) {
      const bytes = bytesAt(texts, row);
      const notText =
        !allUtf8 &&
        !isUtf8(bytes) &&
        malformed("the line is not valid UTF-8", `Correct it, or pass ${flag("encoding")}.`);
      const fault = notText || (bytes.length > this.maxRecordSize && recordTooLarge(this.maxRecordSize));
      if (fault) unreadable.push({ line: line(row), text: stringAt(texts, row).trim(), fault });
      kept.append(fault ? "" : bytes);
    }
    return { records: { texts: kept.finish(), line }, unreadable };
  }

  private shapeOf(records: JsonRecords, reshaper: Reshaper, table: StructType | undefined): Shape {
    const evolves = this.options.schemaMode === "merge";
    const needsAll = !table || evolves || table.fields.some(isFilledWhenAbsent);
    const texts = needsAll
      ? records.texts
      : (sliceVector(records.texts, 0, Math.min(GLANCE, records.texts.length)) as BytesVector);
    const shape = new Shape("");
    observeRecords(this.name, { ...records, texts }, reshaper, shape);
    for (const [key, field] of table ? shape.fields : []) {
      if (fieldNamed(table, field.name)) continue;
      // A new key that has only been null has no type yet.
      if (field.kinds.size === 0) shape.fields.delete(key);
      else if (!evolves)
        this.options.onNotice?.(
          `The table has no column "${field.name}", so it is left out. --schema-mode merge adds it.`,
        );
    }
    return shape;
  }
}
