import type { CatalogFolder, TableLocation } from "@delta-kernel/catalog/internal";
import {
  absoluteLocation,
  type CatalogContents,
  type ExternalLocation,
  locateExternal,
  type Namespace,
  type ObjectName,
  type TableEntry,
  type ViewEntry,
  wrongObjectType,
} from "@delta-kernel/catalog/internal";
import type { QueryRunner } from "@delta-kernel/engine-duckdb/internal";
import { DeltaError, type OperationOptions } from "@delta-kernel/kernel";
import { type AccessOptions, type CommitOptions, DeltaTable, type StorageOptions } from "@delta-kernel/table";
import { invalid } from "./errors.js";
import { storageOf } from "./files/listing.js";
import type { AsOf, Name, TableName } from "./parse/statements.js";
import type { Settings } from "./settings.js";

const MAX_OPEN_TABLES = 64;

/** What lasts from one statement of a session to the next. */
export interface SessionState {
  readonly catalog: CatalogFolder;
  readonly duck: QueryRunner;
  readonly access: AccessOptions;
  /** What relative paths start from. */
  readonly directory: string;
  readonly settings: Settings;
  /** By their names in lower case. */
  readonly temporaryViews: Map<string, ViewEntry>;
  /** Handles that only need to read the commits since they were last used. */
  readonly openTables: Map<string, DeltaTable>;
  namespace: Namespace;
}

/** What short names and relative paths mean: the session's own, or those of a stored view. */
export interface Scope {
  readonly namespace: Namespace;
  readonly directory: string;
  readonly seesTemporaryViews: boolean;
}

/** One statement's view of the world: one state of the catalog, and one version of each table. */
export class StatementContext {
  readonly notices = new Set<string>();
  readonly notify = (message: string): void => void this.notices.add(message);
  private readonly tables = new Map<string, DeltaTable>();

  constructor(
    readonly session: SessionState,
    readonly contents: CatalogContents,
    readonly options: OperationOptions,
  ) {}

  get catalog(): CatalogFolder {
    return this.session.catalog;
  }

  get duck(): QueryRunner {
    return this.session.duck;
  }

  get storage(): StorageOptions {
    return this.session.access.storage ?? {};
  }

  get scope(): Scope {
    return { namespace: this.session.namespace, directory: this.session.directory, seesTemporaryViews: true };
  }

  get commitOptions(): Omit<CommitOptions, "txn"> {
    return { ...this.options, userMetadata: this.session.settings.userMetadata };
  }

  qualify(name: Name, scope = this.scope): ObjectName {
    return this.contents.qualify(name, scope.namespace);
  }

  temporaryView(name: Name, scope = this.scope): ViewEntry | undefined {
    return scope.seesTemporaryViews && name.length === 1
      ? this.session.temporaryViews.get(name[0].toLowerCase())
      : undefined;
  }

  find(name: Name, scope = this.scope): TableEntry | undefined {
    return this.temporaryView(name, scope) ?? this.contents.findTable(this.qualify(name, scope));
  }

  entry(name: Name, scope = this.scope): TableEntry {
    return this.temporaryView(name, scope) ?? this.contents.table(this.qualify(name, scope));
  }

  /** A path as a URL. */
  absolute(path: string, scope = this.scope): string {
    return absoluteLocation(path, scope.directory);
  }

  /** A location that is to be kept in the catalog, where no signature may go. */
  storable(path: string): string {
    const url = this.absolute(path);
    if (!url.includes("?") && !/^[^/]*\/\/[^/]*:[^/]*@/.test(url)) return url;
    throw invalid(
      "The location has a query string or a password, which the catalog would keep as plain text.",
      "Use a credential, or the store's environment variables.",
    );
  }

  locate(dataSource: string | undefined, location: string): Promise<ExternalLocation> {
    return locateExternal(this.catalog.secrets, this.contents, dataSource, location);
  }

  accessTo({ settings }: Pick<TableLocation, "settings">): AccessOptions {
    return { ...this.session.access, storage: storageOf({ settings }, this.storage) };
  }

  /** Where a Delta table is. Anything else is refused. */
  async locateDelta(table: TableName, scope = this.scope): Promise<TableLocation> {
    if (table.kind === "name") return this.catalog.locateDelta(this.contents, this.entry(table.parts, scope));
    if (table.format === "delta") return { location: this.absolute(table.path, scope), settings: {} };
    throw new DeltaError(
      "WRONG_OBJECT_TYPE",
      `This needs a Delta table, and the path is given as ${table.format}.`,
      "Write delta.`path`.",
    );
  }

  /** A Delta table to read or inspect. */
  async deltaTable(table: TableName, asOf?: AsOf, scope = this.scope): Promise<DeltaTable> {
    return this.open(await this.locateDelta(table, scope), asOf);
  }

  /** A Delta table to change. As in T-SQL, an external table is only ever read. */
  async writableTable(table: TableName): Promise<DeltaTable> {
    const entry = table.kind === "name" ? this.entry(table.parts) : undefined;
    if (entry !== undefined && entry.kind !== "delta")
      throw wrongObjectType(entry, "a Delta table", "Copy it into one with CREATE TABLE AS SELECT.");
    return this.deltaTable(table);
  }

  async open(place: TableLocation, asOf?: AsOf): Promise<DeltaTable> {
    const key = JSON.stringify([place.location.replace(/\/$/, ""), place.settings, asOf]);
    const table = this.tables.get(key) ?? (await this.openLatest(key, place, asOf));
    this.tables.set(key, table);
    return table;
  }

  private async openLatest(key: string, place: TableLocation, asOf: AsOf | undefined): Promise<DeltaTable> {
    const { openTables } = this.session;
    const { signal } = this.options;
    const known = openTables.get(key);
    openTables.delete(key);
    await known?.refresh({ signal });
    const moment = asOf !== undefined && "timestamp" in asOf ? { timestamp: new Date(asOf.timestamp) } : asOf;
    const table = known ?? (await DeltaTable.open(place.location, { ...this.accessTo(place), ...moment, signal }));
    if (asOf === undefined) openTables.set(key, table);
    if (openTables.size > MAX_OPEN_TABLES) openTables.delete([...openTables.keys()][0]);
    return table;
  }
}
