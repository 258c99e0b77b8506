import { type AddFile, fileKey, type RowSet, type Snapshot, types } from "@delta-kernel/kernel";
import { mapConcurrently } from "@delta-kernel/kernel/toolkit";
import type { Batch } from "@delta-kernel/kernel/vectors";
import type { DuckDBConnection } from "@duckdb/node-api";
import { type QueryScope, uniqueName } from "./scope.js";

const VECTORS_AT_ONCE = 16;
const BATCH_ROWS = 65_536;
const MAX_IDLE_ROWS = 8_000_000;
/** A file's place in its reader's list, and a row's place in the file. */
const POSITIONS = types.struct([types.field("file", types.integer), types.field("row", types.long)]);

interface Entry {
  readonly table: string;
  readonly rows: number;
  users: number;
}

/** Deletion vectors as temporary tables of positions, kept from one query to the next. */
export class DeletedRows {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private rows = 0;

  constructor(private readonly connection: DuckDBConnection) {}

  /** The join that takes the deleted rows out of a reader of these files. Its table lasts as long as the scope does. */
  async antiJoin(scope: QueryScope, snapshot: Snapshot, files: readonly AddFile[]): Promise<string> {
    const key = JSON.stringify([snapshot.url, snapshot.metadata.id, files.map(fileKey)]);
    const entry = this.entries.get(key) ?? (await this.store(scope, snapshot, files));
    this.entries.delete(key);
    this.entries.set(key, entry);
    entry.users++;
    scope.defer(() => entry.users--);
    const sameFile = files.length === 1 ? "" : " AND deleted.file = CAST(stored.file_index AS INTEGER)";
    return `ANTI JOIN temp.${entry.table} AS deleted(file, position) ON deleted.position = stored.file_row_number${sameFile}`;
  }

  /** Drops the tables that nothing uses, until no more than `rows` positions are left. */
  async trim(rows = MAX_IDLE_ROWS): Promise<void> {
    for (const [key, entry] of this.entries) {
      if (this.rows <= rows) return;
      if (entry.users > 0) continue;
      this.entries.delete(key);
      this.rows -= entry.rows;
      await this.drop(entry.table);
    }
  }

  private async store(scope: QueryScope, snapshot: Snapshot, files: readonly AddFile[]): Promise<Entry> {
    const table = uniqueName();
    const sets = mapConcurrently(files, VECTORS_AT_ONCE, (file) => snapshot.deletedRows(file, scope.options));
    try {
      const rows = Math.max(1, await scope.fill(table, POSITIONS, positionsOf(sets)));
      this.rows += rows;
      return { table, rows, users: 0 };
    } catch (error) {
      await this.drop(table);
      throw error;
    }
  }

  /** This fails inside a caller's failed transaction, whose rollback may take the table anyway. */
  private async drop(table: string): Promise<void> {
    await this.connection.run(`DROP TABLE IF EXISTS temp.${table}`).catch(() => undefined);
  }
}

async function* positionsOf(sets: AsyncIterable<RowSet>): AsyncGenerator<Batch> {
  const [files, rows] = [new Int32Array(BATCH_ROWS), new BigInt64Array(BATCH_ROWS)];
  let [file, length] = [0, 0];
  const batch = (): Batch => ({
    schema: POSITIONS,
    length,
    columns: [
      { layout: "number", length, validity: null, values: files.slice(0, length) },
      { layout: "bigint", length, validity: null, values: rows.slice(0, length) },
    ],
  });
  for await (const set of sets) {
    for (const row of set) {
      files[length] = file;
      rows[length++] = BigInt(row);
      if (length < BATCH_ROWS) continue;
      yield batch();
      length = 0;
    }
    file++;
  }
  yield batch();
}
