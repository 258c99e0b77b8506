import { DeltaError, type Snapshot } from "@delta-kernel/kernel";
import type {
  Calls,
  Cells,
  Changes,
  Commit,
  FileReport,
  OpenedTable,
  Overview,
  QueryState,
  Source,
  Update,
  ValueNode,
} from "../protocol.js";
import { changesOf } from "./changes.js";
import { fileReportOf } from "./file-report.js";
import { historyOf } from "./history.js";
import { openSource } from "./open-source.js";
import { overviewOf } from "./overview.js";
import { Query } from "./query.js";

/** A running call's link to the page. */
export interface Call<Result> {
  readonly signal: AbortSignal;
  report(update: Update<Result>): void;
}

type Handlers = {
  [Name in keyof Calls]: (argument: Calls[Name][0], call: Call<Calls[Name][1]>) => Promise<Calls[Name][1]>;
};

/** The table that the page has open, and its one current query. */
export class TableSession implements Handlers {
  #latest: Snapshot | undefined;
  #visited: Snapshot | undefined;
  #query: Query | undefined;
  #queries = 0;

  async open(source: Source, { signal }: Call<OpenedTable>): Promise<OpenedTable> {
    const { snapshot, ...names } = await openSource(source, signal);
    signal.throwIfAborted();
    this.#latest = snapshot;
    this.#visited = undefined;
    return { ...names, latestVersion: snapshot.version };
  }

  async overview({ version }: Calls["overview"][0], { signal }: Call<Overview>): Promise<Overview> {
    return overviewOf(await this.#at(version, signal), signal);
  }

  async query({ version, where }: Calls["query"][0], call: Call<QueryState>): Promise<QueryState> {
    const snapshot = await this.#at(version, call.signal);
    call.signal.throwIfAborted();
    const query = new Query(++this.#queries, snapshot, where);
    this.#query?.close();
    this.#query = query;
    return query.count(call);
  }

  rows({ query, start, count }: Calls["rows"][0], { signal }: Call<readonly Cells[]>): Promise<readonly Cells[]> {
    return this.#current(query).cells(start, count, signal);
  }

  row({ query, index }: Calls["row"][0], { signal }: Call<readonly ValueNode[]>): Promise<readonly ValueNode[]> {
    return this.#current(query).values(index, signal);
  }

  history({ limit }: Calls["history"][0], call: Call<readonly Commit[]>): Promise<readonly Commit[]> {
    return historyOf(this.#opened(), limit, call);
  }

  async changes({ version }: Calls["changes"][0], { signal }: Call<Changes>): Promise<Changes> {
    return changesOf(await this.#at(version, signal), signal);
  }

  async files({ version }: Calls["files"][0], call: Call<FileReport>): Promise<FileReport> {
    return fileReportOf(await this.#at(version, call.signal), call);
  }

  async #at(version: number, signal: AbortSignal): Promise<Snapshot> {
    const latest = this.#opened();
    if (this.#visited?.version === version) return this.#visited;
    const snapshot = await latest.at({ version, signal });
    if (latest === this.#latest) this.#visited = snapshot;
    return snapshot;
  }

  #opened(): Snapshot {
    if (this.#latest === undefined) throw new DeltaError("INVALID_ARGUMENT", "No table is open.", "Open one.");
    return this.#latest;
  }

  #current(id: number): Query {
    if (this.#query?.id !== id)
      throw new DeltaError("INVALID_ARGUMENT", "These rows are out of date.", "Apply the filter again.");
    return this.#query;
  }
}
