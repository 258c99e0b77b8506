import { randomBytes } from "node:crypto";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { LocalFileSystem, pathToDirectoryUrl } from "@delta-kernel/storage-local";
import { CatalogContents } from "./contents.js";
import type { ObjectName, SchemaEntry, StoredData, TableEntry } from "./entries.js";
import { wrongObjectType } from "./errors.js";
import { locateExternal, urlOf } from "./external-location.js";
import { SecretStore } from "./secrets.js";
import { StateLog } from "./state-log.js";

/** Where a named table is, and how to reach it. */
export interface TableLocation {
  /** A URL. */
  readonly location: string;
  /** Storage settings from the table's credential, named as the stores' environment variables. They hold secrets. */
  readonly settings: Readonly<Record<string, string>>;
}

/** A catalog's folder: its states, its secrets and the data of its managed tables. */
export class CatalogFolder {
  readonly directory: string;
  readonly secrets: SecretStore;
  private readonly url: string;
  private readonly log: StateLog;

  constructor(directory?: string) {
    this.directory = resolve(directory ?? (process.env.DELTA_CATALOG || join(homedir(), ".delta-kernel", "catalog")));
    this.url = pathToDirectoryUrl(this.directory);
    this.log = new StateLog(new LocalFileSystem(), `${this.url}state/`);
    this.secrets = new SecretStore(join(this.directory, "secrets"));
  }

  async read(): Promise<CatalogContents> {
    return new CatalogContents(await this.log.read());
  }

  /** Saves a change atomically. `change` may run more than once. */
  update<T>(change: (contents: CatalogContents) => T): Promise<T> {
    return this.log.update((state) => change(new CatalogContents(state)));
  }

  /** A folder that no table has had before, so that a drop and a create of one name cannot meet in it. */
  newManagedData(schema: SchemaEntry, { name }: ObjectName): StoredData {
    const folder = `${folderName(name)}-${randomBytes(4).toString("hex")}/`;
    return { managed: true, location: `${this.schemaFolder(schema)}${folder}` };
  }

  schemaFolder({ location, catalog, schema }: SchemaEntry): string {
    return location ?? `warehouse/${folderName(catalog)}/${folderName(schema)}/`;
  }

  /** The absolute form of a stored location. */
  urlOf({ location }: Pick<StoredData, "location">): string {
    return location.startsWith("warehouse/") ? `${this.url}${location}` : location;
  }

  async locateDelta(contents: CatalogContents, entry: TableEntry): Promise<TableLocation> {
    if (entry.kind === "delta") return { location: this.urlOf(entry), settings: {} };
    if (entry.kind === "external" && contents.fileFormats.get(entry.fileFormat).type === "delta") {
      const place = await locateExternal(this.secrets, contents, entry.dataSource, entry.location);
      return { location: urlOf(place, place.path), settings: place.settings };
    }
    throw wrongObjectType(entry, "a Delta table", "Read it with a query in deltasql.");
  }
}

function folderName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "_")
    .slice(0, 64);
}
