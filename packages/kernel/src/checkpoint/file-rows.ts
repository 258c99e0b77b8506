import { ADD_TYPE, REMOVE_TYPE, structOf } from "../actions/schemas.js";
import type { AbortOptions } from "../engine/file-system.js";
import { completeForm } from "../log/checkpoint-statistics.js";
import { numberReader } from "../log/file-columns.js";
import type { ReplayedBatch } from "../log/replay.js";
import { tableProperties } from "../properties/table-properties.js";
import { type ColumnPath, type StructType, types } from "../schema/types.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { columnAt, isValid } from "../vectors/access.js";
import { nullVector } from "../vectors/create.js";
import { withValidity } from "../vectors/selection.js";
import { filterBatch } from "../vectors/take.js";
import type { Batch, BytesVector, Selection, StructVector, Vector } from "../vectors/vector.js";
import { parsePartitionColumns, partitionType, statisticsType } from "./typed-columns.js";

/** The file actions of a checkpoint, as columns: the live adds and the tombstones that have not expired. */
export class FileRows {
  /** `add` and `remove`, with the forms of statistics that the table's properties ask for. */
  readonly schema: StructType;
  /** Counts of what {@link FileRows.batches} has given so far. */
  readonly totals = { rows: 0, numFiles: 0, sizeInBytes: 0 };

  readonly #snapshot: Snapshot;
  readonly #addType: StructType;
  readonly #statisticsType: StructType;
  readonly #partitionType: StructType;
  readonly #expiredUpTo: number;

  constructor(snapshot: Snapshot, clustering: readonly ColumnPath[]) {
    const properties = tableProperties(snapshot.metadata, snapshot.protocol);
    const asJson = properties.get("delta.checkpoint.writeStatsAsJson") ?? true;
    // Spark writes the struct by default, so a table that only turns the text off still expects statistics.
    const asStruct = properties.get("delta.checkpoint.writeStatsAsStruct") ?? !asJson;
    this.#snapshot = snapshot;
    this.#statisticsType = statisticsType(snapshot, clustering);
    this.#partitionType = partitionType(snapshot);
    this.#expiredUpTo = snapshot.engine.environment.now() - properties.deletedFileRetention;
    this.#addType = types.struct([
      ...ADD_TYPE.fields.filter(({ name }) => asJson || name !== "stats"),
      ...(asStruct && this.#partitionType.fields.length > 0
        ? [types.field("partitionValues_parsed", this.#partitionType)]
        : []),
      ...(asStruct ? [types.field("stats_parsed", this.#statisticsType)] : []),
    ]);
    this.schema = structOf({ add: this.#addType, remove: REMOVE_TYPE });
  }

  async *batches({ signal }: AbortOptions): AsyncGenerator<Batch> {
    const add = types.struct([...ADD_TYPE.fields, types.field("stats_parsed", this.#statisticsType)]);
    for await (const replayed of this.#snapshot.replay(structOf({ add, remove: REMOVE_TYPE }), {
      signal,
      prefer: completeForm(this.#snapshot.properties),
    })) {
      const batch = filterBatch(replayed.batch, this.#select(replayed));
      if (batch.length === 0) continue;
      const columns = [
        await this.#action(batch, "add", this.#addType),
        await this.#action(batch, "remove", REMOVE_TYPE),
      ];
      yield { schema: this.schema, length: batch.length, columns };
    }
  }

  #select({ batch, selection }: ReplayedBatch): Selection | null {
    const adds = columnOf(batch, "add", "path");
    const sizeAt = numberReader(batch, ["add", "size"]);
    const deletedAt = numberReader(batch, ["remove", "deletionTimestamp"]);
    const kept = selection.slice();
    let rows = 0;
    for (let row = 0; row < kept.length; row++) {
      if (kept[row] === 0) continue;
      if (isValid(adds, row)) {
        this.totals.numFiles++;
        this.totals.sizeInBytes += sizeAt(row) ?? 0;
      } else if ((deletedAt(row) ?? 0) <= this.#expiredUpTo) kept[row] = 0;
      rows += kept[row];
    }
    this.totals.rows += rows;
    return rows === batch.length ? null : kept;
  }

  /** Some writers store an absent struct as a struct of nulls. Here the field that each must have decides. */
  async #action(batch: Batch, action: "add" | "remove", type: StructType): Promise<Vector> {
    const { length } = batch;
    const { validity } = columnOf(batch, action, "path");
    if (validity?.includes(1) === false) return nullVector(type, length);
    const children: Vector[] = [];
    for (const { name } of type.fields) children.push(await this.#field(batch, action, name));
    return withValidity({ layout: "struct", length, validity: null, children }, validity);
  }

  async #field(batch: Batch, action: string, name: string): Promise<Vector> {
    const { length } = batch;
    const { json } = this.#snapshot.engine;
    const stored = columnAt(batch, [action, name])?.vector;
    switch (name) {
      case "dataChange":
        return { layout: "number", length, validity: null, values: new Uint8Array(length) };
      case "deletionVector":
        return withValidity(columnOf(batch, action, name), columnOf(batch, action, name, "storageType").validity);
      case "partitionValues_parsed":
        return parsePartitionColumns(batch, this.#partitionType);
      case "stats": {
        if (stored) return stored;
        const { children, validity } = columnOf(batch, action, "stats_parsed") as StructVector;
        return withValidity(
          await json.serialize({ schema: this.#statisticsType, length, columns: children }),
          validity,
        );
      }
      case "stats_parsed": {
        if (stored) return stored;
        const texts = columnOf(batch, action, "stats") as BytesVector;
        const { columns } = await json.parse(texts, this.#statisticsType, { lenient: true });
        return { layout: "struct", length, validity: texts.validity, children: columns };
      }
      default:
        return columnOf(batch, action, name);
    }
  }
}

function columnOf(batch: Batch, ...path: string[]): Vector {
  return columnAt(batch, path)?.vector ?? nullVector(types.string, batch.length);
}
