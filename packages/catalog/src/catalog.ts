import { parseColumnPath } from "@delta-kernel/kernel/expressions";
import type { TableEntry } from "./entries.js";
import { CatalogFolder, type TableLocation } from "./folder.js";
import { DEFAULT_NAMESPACE } from "./names.js";

/** Where a named table is, or will be once it is written and registered. */
export interface PreparedTable extends TableLocation {
  /** Gives a new table its name. Call it after the table's first commit. */
  register(): Promise<void>;
}

/**
 * Names for tables, kept in a local folder that any number of processes may share. `deltasql` fills it.
 *
 * A name is `table`, `schema.table` or `catalog.schema.table`, with backticks around unusual parts.
 */
export class Catalog {
  /** The catalog's folder, which is made by the first change. */
  readonly directory: string;
  readonly #folder: CatalogFolder;

  /** @param directory By default `$DELTA_CATALOG`, or else `~/.delta-kernel/catalog`. */
  constructor(directory?: string) {
    this.#folder = new CatalogFolder(directory);
    this.directory = this.#folder.directory;
  }

  /** Finds a Delta table. Rejects with `TABLE_OR_VIEW_NOT_FOUND`, or `WRONG_OBJECT_TYPE` for anything else. */
  async locateDeltaTable(name: string): Promise<TableLocation> {
    const contents = await this.#folder.read();
    return this.#folder.locateDelta(
      contents,
      contents.table(contents.qualify(parseColumnPath(name), DEFAULT_NAMESPACE)),
    );
  }

  /** Finds a Delta table, or chooses the place for a new managed one. */
  async prepareDeltaTable(name: string): Promise<PreparedTable> {
    const contents = await this.#folder.read();
    const qualified = contents.qualify(parseColumnPath(name), DEFAULT_NAMESPACE);
    const existing = contents.findTable(qualified);
    if (existing !== undefined)
      return { ...(await this.#folder.locateDelta(contents, existing)), register: async () => {} };
    const data = this.#folder.newManagedData(contents.schema(qualified), qualified);
    const entry: TableEntry = { kind: "delta", ...qualified, ...data, createdTime: Date.now() };
    return {
      location: this.#folder.urlOf(data),
      settings: {},
      register: () => this.#folder.update((next) => next.addTable(entry)),
    };
  }
}
