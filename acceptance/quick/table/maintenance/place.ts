import { decodePath, encodePath, systemEnvironment } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type CreateOptions, DeltaTable, type InputRow } from "@delta-kernel/table";
import { type FreshTable, freshTable } from "../../../support/backend.js";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** A fresh location, whose tables run on a clock that can be set ahead of the store's. */
export class Place {
  /** How far the tables' clock is ahead. */
  skew = 0;
  readonly options: FreshTable["options"];

  private constructor(readonly fresh: FreshTable) {
    const environment = { ...systemEnvironment, now: () => Date.now() + this.skew };
    this.options = { ...fresh.options, engine: (options) => fresh.options.engine({ ...options, environment }) };
  }

  static async fresh(): Promise<Place> {
    return new Place(await freshTable());
  }

  /** A table of `id INT, p STRING` unless the options say otherwise, with one commit for each list of rows. */
  async create(options: CreateOptions = {}, ...appends: InputRow[][]): Promise<DeltaTable> {
    const table = await DeltaTable.create(this.fresh.location, {
      schema: "id INT, p STRING",
      ...options,
      ...this.options,
    });
    for (const rows of appends) await table.append(rows);
    return table;
  }

  open(version?: number): Promise<DeltaTable> {
    return DeltaTable.open(this.fresh.location, { ...this.options, version });
  }

  urlOf(path: string): string {
    return this.fresh.url + encodePath(path);
  }

  logPath(version: number, suffix = "json"): string {
    return `_delta_log/${String(version).padStart(20, "0")}.${suffix}`;
  }

  async put(path: string, content: string | Uint8Array = "x"): Promise<void> {
    await this.fresh.fileSystem.write(
      this.urlOf(path),
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  }

  /** Commits actions as another writer would. */
  putCommit(version: number, ...actions: object[]): Promise<void> {
    return this.put(this.logPath(version), actions.map((action) => JSON.stringify(action)).join("\n"));
  }

  bytes(path: string): Promise<Uint8Array> {
    return this.fresh.fileSystem.read(this.urlOf(path));
  }

  async text(path: string): Promise<string> {
    return new TextDecoder().decode(await this.bytes(path));
  }

  delete(...paths: string[]): Promise<void> {
    return this.fresh.fileSystem.delete(paths.map((path) => this.urlOf(path)));
  }

  /** Every file outside the log. */
  async stored(): Promise<string[]> {
    const { fileSystem, url } = this.fresh;
    const paths = (await collect(fileSystem.listRecursive(url))).map((file) => decodePath(file.url.slice(url.length)));
    return paths.filter((path) => !path.startsWith("_delta_log/")).sort();
  }
}

/** Rows with these ids, all with one `p`. */
export function rows(ids: readonly number[], p: string | null = "a"): InputRow[] {
  return ids.map((id) => ({ id, p }));
}

export async function idsOf(table: DeltaTable, where?: string): Promise<number[]> {
  return (await table.scan({ columns: ["id"], where }).toArray()).map(({ id }) => Number(id)).sort((a, b) => a - b);
}

export function filesOf(table: DeltaTable, where?: string) {
  return collect(table.snapshot.scan({ where }).files());
}

/** Where the live files are, as the store names them. */
export async function livePaths(table: DeltaTable): Promise<string[]> {
  return (await filesOf(table)).map(({ path }) => decodePath(path)).sort();
}

/** Each row's id with its row id and commit version. */
export async function lineageOf(table: DeltaTable): Promise<string[]> {
  const found = await table.scan({ columns: ["id"], metadataColumns: { rowId: "r", rowCommitVersion: "v" } }).toArray();
  return found.map(({ id, r, v }) => `${id} ${r} ${v}`).sort();
}
