import { type AddFile, RowSet, type StructType, types } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type Batch, type BigIntVector, concatBatches, takeBatch } from "@delta-kernel/kernel/vectors";
import type { BatchBuffer, Spill } from "../../spill/spill.js";
import { multipleMatches } from "../errors.js";
import { longVector } from "../rewrite.js";
import { projectBatch } from "../scope.js";

/** Source rows are kept by the stretch of their target file, so that even a huge file needs few of them at once. */
const ZONE_BITS = 16n;
const ROWS_PER_ZONE = 2 ** Number(ZONE_BITS);

interface FileMatches {
  readonly file: AddFile;
  readonly rows: RowSet;
  /** Source rows, each with its target row's position in a last column. */
  readonly zones: Map<bigint, BatchBuffer>;
}

/** Which target rows have a match, and with which source row. */
export class Matches {
  readonly #spill: Spill;
  readonly #schema: StructType;
  readonly #zoneSchema: StructType;
  readonly #allowsSeveral: boolean;
  readonly #byPath = new Map<string, FileMatches>();

  /** `schema` has the columns of the source that matched clauses read. */
  constructor(spill: Spill, schema: StructType, allowsSeveral: boolean) {
    this.#spill = spill;
    this.#schema = schema;
    this.#zoneSchema = types.struct([...schema.fields, types.field("", types.long)]);
    this.#allowsSeveral = allowsSeveral;
  }

  /** The files that have a match. */
  files(): AddFile[] {
    return [...this.#byPath.values()].map(({ file }) => file);
  }

  rowsOf(file: AddFile): RowSet {
    return this.#byPath.get(file.path)?.rows ?? new RowSet();
  }

  /** Records that the rows of `file` at `positions` match the rows `sourceRows` of `source`, in order. */
  async add(file: AddFile, positions: BigInt64Array, source: Batch, sourceRows: Int32Array): Promise<void> {
    const matches = this.#byPath.get(file.path) ?? { file, rows: new RowSet(), zones: new Map() };
    this.#byPath.set(file.path, matches);
    for (let row = 0; row < positions.length; row++) {
      const position = Number(positions[row]);
      if (!this.#allowsSeveral && matches.rows.has(position)) throw multipleMatches();
      matches.rows.add(position);
    }
    if (this.#schema.fields.length === 0) return;
    for (const { zone, start, end } of zoneRuns(positions)) {
      const buffer = matches.zones.get(zone) ?? this.#spill.buffer(this.#zoneSchema);
      matches.zones.set(zone, buffer);
      const { length, columns } = takeBatch(projectBatch(source, this.#schema), sourceRows.subarray(start, end));
      await buffer.add({
        schema: buffer.schema,
        length,
        columns: [...columns, longVector(positions.slice(start, end))],
      });
    }
  }

  /** Gives the source rows of matched positions of `file`. It is quick when they come in ascending order. */
  sourceReader(file: AddFile): (positions: BigInt64Array) => Promise<Batch> {
    const schema = this.#schema;
    const zones = this.#byPath.get(file.path)?.zones;
    if (!zones || schema.fields.length === 0) return async ({ length }) => ({ schema, length, columns: [] });
    let loaded: LoadedZone | undefined;
    return async (positions) => {
      const parts: Batch[] = [];
      for (const { zone, start, end } of zoneRuns(positions)) {
        if (loaded?.zone !== zone) loaded = await loadZone(zone, zones.get(zone) as BatchBuffer, loaded?.rowAt);
        const { batch, rowAt } = loaded;
        parts.push(
          takeBatch(
            batch,
            Int32Array.from(positions.subarray(start, end), (at) => rowAt[offsetOf(at)]),
          ),
        );
      }
      return concatBatches(schema, parts);
    };
  }
}

interface LoadedZone {
  readonly zone: bigint;
  readonly batch: Batch;
  /** The row of `batch` for each matched offset in the zone. */
  readonly rowAt: Int32Array;
}

async function loadZone(
  zone: bigint,
  buffer: BatchBuffer,
  rowAt: Int32Array = new Int32Array(ROWS_PER_ZONE),
): Promise<LoadedZone> {
  const { length, columns } = concatBatches(buffer.schema, await collect(buffer.read()));
  const positions = (columns.at(-1) as BigIntVector).values;
  for (let row = 0; row < length; row++) rowAt[offsetOf(positions[row])] = row;
  const schema = types.struct(buffer.schema.fields.slice(0, -1));
  return { zone, rowAt, batch: { schema, length, columns: columns.slice(0, -1) } };
}

function offsetOf(position: bigint): number {
  return Number(position) % ROWS_PER_ZONE;
}

function* zoneRuns(positions: BigInt64Array): Generator<{ zone: bigint; start: number; end: number }> {
  for (let start = 0, end = 0; start < positions.length; start = end) {
    const zone = positions[start] >> ZONE_BITS;
    while (end < positions.length && positions[end] >> ZONE_BITS === zone) end++;
    yield { zone, start, end };
  }
}
