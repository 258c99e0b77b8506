import { type AddFile, type DataType, numRecordsOf, type Scan, type Snapshot } from "@delta-kernel/kernel";
import { mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { getValue } from "@delta-kernel/kernel/vectors";
import { counted, formatCount } from "../format.js";
import type { Cells, Column, QueryState, ValueNode } from "../protocol.js";
import { shortType } from "./overview.js";
import { RowPager } from "./row-pager.js";
import type { Call } from "./session.js";
import { cellText, valueNode } from "./values.js";

const FILES_COUNTED_AT_ONCE = 8;
const REPORT_EVERY_MS = 100;

/** The rows that match a filter, by position. They are counted file by file, and read only where the user looks. */
export class Query {
  readonly id: number;
  readonly #snapshot: Snapshot;
  readonly #where: string | undefined;
  readonly #scan: Scan;
  readonly #pager: RowPager;

  constructor(id: number, snapshot: Snapshot, where: string) {
    this.id = id;
    this.#snapshot = snapshot;
    this.#where = where.trim() || undefined;
    // With a limit, a scan reads ahead only as its rows are taken.
    this.#scan = snapshot.scan({ where: this.#where, limit: Number.MAX_SAFE_INTEGER });
    this.#pager = new RowPager(this.#scan);
  }

  async count({ signal, report }: Call<QueryState>): Promise<QueryState> {
    const counter = this.#snapshot.scan({ columns: [], where: this.#where, signal });
    const files: AddFile[] = [];
    for await (const chunk of counter.fileBatches()) {
      files.push(...chunk);
      report({ text: `Listing files: ${formatCount(counter.metrics.filesConsidered)}` });
    }
    const columns = this.#scan.schema.fields.map(({ name, type }) => ({
      name,
      type: shortType(type),
      style: styleOf(type),
    }));
    const state = (counting: boolean): QueryState => ({
      id: this.id,
      columns,
      rowCount: this.#pager.rowCount,
      counting,
      metrics: counter.metrics,
    });
    let done = 0;
    let reportedAt = 0;
    // A stable order keeps a row in its place from one version to the next, as far as its file stays.
    files.sort((a, b) => a.modificationTime - b.modificationTime || (a.path < b.path ? -1 : 1));
    for await (const rows of mapConcurrently(files, FILES_COUNTED_AT_ONCE, (file) => this.#rowsIn(file, counter))) {
      this.#pager.addFile(files[done++], rows);
      if (performance.now() - reportedAt < REPORT_EVERY_MS) continue;
      reportedAt = performance.now();
      report({
        text: `Searched ${formatCount(done)} of ${counted(files.length, "file")}`,
        fraction: done / files.length,
        partial: state(true),
      });
    }
    return state(false);
  }

  async cells(start: number, count: number, signal: AbortSignal): Promise<Cells[]> {
    return (await this.#pager.rows(start, count, signal)).map(({ batch, row }) =>
      batch.schema.fields.map(({ type }, column) => cellText(type, getValue(batch.columns[column], type, row))),
    );
  }

  async values(index: number, signal: AbortSignal): Promise<ValueNode[]> {
    return (await this.#pager.rows(index, 1, signal)).flatMap(({ batch, row }) =>
      batch.schema.fields.map(({ name, type }, column) =>
        valueNode(name, type, getValue(batch.columns[column], type, row)),
      ),
    );
  }

  close(): void {
    this.#pager.close();
  }

  async #rowsIn(file: AddFile, counter: Scan): Promise<number> {
    const stored = this.#where === undefined ? numRecordsOf(file) : undefined;
    if (stored !== undefined) return stored - (file.deletionVector?.cardinality ?? 0);
    let rows = 0;
    for await (const batch of counter.read([file])) rows += batch.length;
    return rows;
  }
}

function styleOf({ kind }: DataType): Column["style"] {
  if (["byte", "short", "integer", "long", "float", "double", "decimal"].includes(kind)) return "number";
  return ["struct", "array", "map", "variant"].includes(kind) ? "nested" : "text";
}
