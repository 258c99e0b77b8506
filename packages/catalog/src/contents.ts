import type {
  CatalogState,
  CredentialEntry,
  DataSourceEntry,
  FileFormatEntry,
  Namespace,
  ObjectName,
  SchemaEntry,
  TableEntry,
} from "./entries.js";
import { changedMeanwhile, invalidName, objectExists, objectInUse, objectNotFound, tableNotFound } from "./errors.js";
import { DEFAULT_NAMESPACE, printName, printNamespace, sameName, sameNamespace } from "./names.js";

/** The objects of one kind whose names have a single part. */
export class NamedObjects<T extends { readonly name: string }> {
  constructor(
    private readonly kind: string,
    readonly all: T[],
  ) {}

  find(name: string): T | undefined {
    return this.all.find((entry) => sameName(entry.name, name));
  }

  get(name: string): T {
    const entry = this.find(name);
    if (entry !== undefined) return entry;
    const known = this.all.map((other) => other.name);
    throw objectNotFound(this.kind, name, known);
  }

  add(entry: T): void {
    if (this.find(entry.name) !== undefined) throw objectExists(this.kind, `"${entry.name}"`);
    this.all.push(entry);
  }

  remove(name: string): T {
    const entry = this.get(name);
    removeFrom(this.all, entry);
    return entry;
  }
}

/** A catalog at one moment. Changes to it are saved only inside `Catalog.update`. */
export class CatalogContents {
  readonly catalogs: NamedObjects<{ readonly name: string }>;
  readonly credentials: NamedObjects<CredentialEntry>;
  readonly dataSources: NamedObjects<DataSourceEntry>;
  readonly fileFormats: NamedObjects<FileFormatEntry>;

  constructor(private readonly state: CatalogState) {
    this.catalogs = new NamedObjects("catalog", state.catalogs);
    this.credentials = new NamedObjects("database scoped credential", state.credentials);
    this.dataSources = new NamedObjects("external data source", state.dataSources);
    this.fileFormats = new NamedObjects("external file format", state.fileFormats);
  }

  get tables(): readonly TableEntry[] {
    return this.state.tables;
  }

  /** Completes a schema's name. Spark's `spark_catalog` and T-SQL's `dbo` stand for the defaults unless they exist. */
  qualifySchema(parts: readonly string[], current: Namespace): Namespace {
    if (parts.length < 1 || parts.length > 2 || parts.includes("")) throw invalidName(parts, "[catalog.]schema");
    const given = parts.at(-2) ?? current.catalog;
    const known = this.catalogs.find(given)?.name;
    const catalog = known ?? (sameName(given, "spark_catalog") ? DEFAULT_NAMESPACE.catalog : given);
    const written = parts[parts.length - 1];
    const fallback = sameName(written, "dbo") ? DEFAULT_NAMESPACE.schema : written;
    return { catalog, schema: this.findSchema({ catalog, schema: written })?.schema ?? fallback };
  }

  /** Completes the name of a table or view. */
  qualify(parts: readonly string[], current: Namespace): ObjectName {
    if (parts.length < 1 || parts.length > 3 || parts.includes(""))
      throw invalidName(parts, "[[catalog.]schema.]table");
    const { catalog, schema } = parts.length === 1 ? current : this.qualifySchema(parts.slice(0, -1), current);
    return { catalog, schema, name: parts[parts.length - 1] };
  }

  schemasOf(catalog: string): SchemaEntry[] {
    return this.state.schemas.filter((entry) => sameName(entry.catalog, catalog));
  }

  findSchema(namespace: Namespace): SchemaEntry | undefined {
    return this.state.schemas.find((entry) => sameNamespace(entry, namespace));
  }

  schema(namespace: Namespace): SchemaEntry {
    const entry = this.findSchema(namespace);
    if (entry !== undefined) return entry;
    const known = this.schemasOf(this.catalogs.get(namespace.catalog).name).map((other) => other.schema);
    throw objectNotFound("schema", namespace.schema, known);
  }

  addSchema(entry: SchemaEntry): void {
    this.catalogs.get(entry.catalog);
    if (this.findSchema(entry) !== undefined) throw objectExists("schema", printNamespace(entry));
    this.state.schemas.push(entry);
  }

  replaceSchema(entry: SchemaEntry): void {
    this.state.schemas[this.state.schemas.indexOf(this.schema(entry))] = entry;
  }

  /** Removes a schema, and returns the tables and views that went with it. */
  removeSchema(namespace: Namespace, cascade: boolean): TableEntry[] {
    const entry = this.schema(namespace);
    if (sameNamespace(entry, DEFAULT_NAMESPACE)) {
      throw objectInUse("The default schema cannot be dropped.", "Drop its tables instead.");
    }
    const tables = this.tablesOf(entry);
    if (tables.length > 0 && !cascade) {
      throw objectInUse(
        `The schema ${printNamespace(entry)} is not empty: it holds ${printName(tables[0])}.`,
        "Add CASCADE to drop what it holds, which deletes the data of managed tables.",
      );
    }
    for (const table of tables) removeFrom(this.state.tables, table);
    removeFrom(this.state.schemas, entry);
    return tables;
  }

  tablesOf(namespace: Namespace): TableEntry[] {
    return this.state.tables.filter((entry) => sameNamespace(entry, namespace));
  }

  findTable(name: ObjectName): TableEntry | undefined {
    return this.state.tables.find((entry) => sameName(entry.name, name.name) && sameNamespace(entry, name));
  }

  table(name: ObjectName): TableEntry {
    const entry = this.findTable(name);
    if (entry !== undefined) return entry;
    const known = this.tablesOf(name).map((other) => other.name);
    throw tableNotFound(name, known);
  }

  addTable(entry: TableEntry): void {
    this.schema(entry);
    if (this.findTable(entry) !== undefined) throw objectExists("table or view", printName(entry));
    this.state.tables.push(entry);
  }

  /** Changes an entry, unless another process has changed it since it was read. */
  replaceTable(read: TableEntry, entry: TableEntry): void {
    if (JSON.stringify(this.removeTable(read)) !== JSON.stringify(read)) throw changedMeanwhile(read);
    this.addTable(entry);
  }

  removeTable(name: ObjectName): TableEntry {
    const entry = this.table(name);
    removeFrom(this.state.tables, entry);
    return entry;
  }
}

function removeFrom<T>(list: T[], item: T): void {
  list.splice(list.indexOf(item), 1);
}
