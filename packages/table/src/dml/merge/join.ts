import { type AddFile, filesMightMatch, type StructType, types } from "@delta-kernel/kernel";
import { type Expression, expr } from "@delta-kernel/kernel/expressions";
import {
  type Batch,
  type BigIntVector,
  batchByteSize,
  concatBatches,
  constantVector,
  filterBatch,
  hashRows,
  type NumberVector,
  takeVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import { type BatchBuffer, type Spill, scatter } from "../../spill/spill.js";
import { type EditContext, forEachFile, isLarge } from "../editor.js";
import { candidateFiles } from "../find-rows.js";
import { fileRowsReader, longVector } from "../rewrite.js";
import { type Side, withColumns } from "../scope.js";
import { keysOf } from "./condition.js";
import { INDEX_BYTES_PER_ROW, type RowPairs } from "./key-index.js";
import type { Matches } from "./matches.js";
import { type MatchRules, Probe } from "./probe.js";
import type { StoredSource } from "./source.js";

/** With more buckets, each would get too few rows of a batch. Larger buckets are joined a part at a time. */
const MAX_BUCKETS = 512;

/** What a join works with. */
export interface JoinRequest {
  readonly context: EditContext;
  readonly rules: MatchRules;
  readonly source: StoredSource;
  readonly spill: Spill;
  /** How many bytes of the source to index at once. */
  readonly partSize: number;
  /** Where matches go, if the merge needs more of them than which source rows have none. */
  readonly matches: Matches | undefined;
}

/** True for every target row that can have a match, and cheap to evaluate. */
export function matchBounds({ rules, source }: Pick<JoinRequest, "rules" | "source">): Expression {
  return expr.all([...rules.condition.targetFilters, ...source.ranges.map((ranges) => ranges.roughFilter())]);
}

/**
 * Matches the source with the target, of which it reads the condition's columns once. A source that fits in memory is
 * indexed whole. Otherwise both sides are divided by the hash of their keys, and joined bucket by bucket.
 */
export class Join {
  readonly #request: JoinRequest;
  /** The condition's columns, then each row's position and its file's number in `#files`. */
  readonly #targetSchema: StructType;
  readonly #files: AddFile[] = [];

  constructor(request: JoinRequest) {
    this.#request = request;
    const { fields } = withColumns(request.context.snapshot.schema, request.rules.condition.reads.target);
    this.#targetSchema = types.struct([...fields, types.field("", types.long), types.field("", types.integer)]);
  }

  async run(): Promise<void> {
    const { source, partSize, rules } = this.#request;
    const size = source.candidates.byteSize + source.candidates.numRows * INDEX_BYTES_PER_ROW;
    if (size <= partSize) return this.#joinParts(source.candidates, (visit) => this.#readTarget(visit));
    const count = rules.condition.keys.length === 0 ? 1 : Math.min(MAX_BUCKETS, Math.ceil((1.5 * size) / partSize));
    const sources = this.#buckets(source.candidates.schema, count);
    for await (const batch of source.candidates.read()) await this.#scatter(batch, "source", sources);
    source.candidates.release();
    const targets = this.#buckets(this.#targetSchema, count);
    await this.#readTarget((batch) => this.#scatter(batch, "target", targets));
    for (const [bucket, target] of targets.entries()) {
      await this.#joinParts(sources[bucket], async (visit) => {
        for await (const batch of target.read()) await visit(batch);
      });
      target.release();
    }
  }

  async #joinParts(
    sourceRows: BatchBuffer,
    forEachTarget: (visit: (batch: Batch) => Promise<void>) => Promise<void>,
  ): Promise<void> {
    const { rules, source, partSize } = this.#request;
    for await (const part of partsOf(sourceRows, partSize)) {
      const probe = await Probe.of(part, rules);
      await forEachTarget(async (target) => {
        rules.signal?.throwIfAborted();
        await this.#record(target, part, await probe.match(target));
      });
      await source.unmatched?.add(filterBatch(part, probe.unmatched()));
    }
    sourceRows.release();
  }

  async #readTarget(visit: (batch: Batch) => Promise<void>): Promise<void> {
    const { context, rules, source } = this.#request;
    const { targetFilters, reads } = rules.condition;
    const readerOf = (where: Expression | undefined) =>
      fileRowsReader(context.snapshot, { columns: reads.target, where, signal: rules.signal });
    const bounded = readerOf(matchBounds(this.#request));
    const unbounded = readerOf(targetFilters.length > 0 ? expr.all(targetFilters) : undefined);
    const fileFilter = expr.all([...targetFilters, ...source.ranges.map((ranges) => ranges.filter())]);
    const progress = { phase: "finding matches", files: 0, rows: 0 };
    await forEachFile(candidateFiles(context, fileFilter), async (file) => {
      const number = this.#files.push(file) - 1;
      const read = (await this.#boundsSaveWork(file)) ? bounded : unbounded;
      for await (const { batch, positions } of read([file])) {
        const { length } = batch;
        const columns = [...batch.columns, longVector(positions), constantVector(types.integer, number, length)];
        await visit({ schema: this.#targetSchema, length, columns });
        progress.rows += length;
      }
      progress.files++;
      context.options.onProgress?.({ ...progress });
    });
  }

  /** The bounds of the keys skip parts of a file, but cost more than the lookup itself where all rows are within. */
  async #boundsSaveWork(file: AddFile): Promise<boolean> {
    const { context, source } = this.#request;
    if (!isLarge(file)) return false;
    const outside = expr.not(expr.all(source.ranges.map((ranges) => ranges.roughFilter())));
    const [hasRowsOutside] = await filesMightMatch(context.snapshot, outside, [file]);
    return hasRowsOutside;
  }

  async #record(target: Batch, source: Batch, { targetRows, sourceRows }: RowPairs): Promise<void> {
    const { matches } = this.#request;
    if (!matches) return;
    const [positions, files] = target.columns.slice(-2).map((column) => takeVector(column, targetRows));
    const fileOf = (files as NumberVector).values;
    for (let start = 0, end = 0; start < fileOf.length; start = end) {
      while (end < fileOf.length && fileOf[end] === fileOf[start]) end++;
      const at = (positions as BigIntVector).values.subarray(start, end);
      await matches.add(this.#files[fileOf[start]], at, source, sourceRows.subarray(start, end));
    }
  }

  #buckets(schema: StructType, count: number): BatchBuffer[] {
    return Array.from({ length: count }, () => this.#request.spill.buffer(schema));
  }

  async #scatter(batch: Batch, side: Side, buckets: readonly BatchBuffer[]): Promise<void> {
    const { condition, signal } = this.#request.rules;
    signal?.throwIfAborted();
    const keys: Vector[] = await keysOf(condition, side, { length: batch.length, [side]: batch });
    // The index uses the low bits of the same hash, so these must not decide the bucket.
    const bucketOfRow = hashRows(keys, batch.length).map((hash) => ((hash >>> 16) * buckets.length) >>> 16);
    await scatter(batch, bucketOfRow, buckets);
  }
}

/** The buffer's rows in batches of at most about `size` bytes, index included. */
async function* partsOf(buffer: BatchBuffer, size: number): AsyncGenerator<Batch> {
  const batches: Batch[] = [];
  let taken = 0;
  for await (const batch of buffer.read()) {
    const own = batchByteSize(batch) + batch.length * INDEX_BYTES_PER_ROW;
    if (batches.length > 0 && taken + own > size) {
      yield concatBatches(buffer.schema, batches.splice(0));
      taken = 0;
    }
    batches.push(batch);
    taken += own;
  }
  if (batches.length > 0) yield concatBatches(buffer.schema, batches.splice(0));
}
