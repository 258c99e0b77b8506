import {
  type CatalogContents,
  credentialKind,
  type ExternalTableEntry,
  objectExists,
  objectInUse,
  printName,
  sameName,
} from "@delta-kernel/catalog/internal";
import { isDeltaError, printSchemaString, type StructType, types } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type BatchStream, DeltaTable } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { columnCountMismatch, invalid } from "../errors.js";
import { checkEmpty, undoingFiles } from "../files/folders.js";
import { transactFormat } from "../files/formats.js";
import { openFolder } from "../files/listing.js";
import { writeFiles } from "../files/write-files.js";
import type { CreateExternalTable, ExternalObject, StatementOf } from "../parse/statements.js";
import type { Query } from "../query/query.js";
import { resolveQuery } from "../query/run-query.js";
import { counted, done, type Outcome, rowsOf } from "../result.js";
import { checkDistinct } from "./create-file-table.js";
import { asSource, namedByPosition, withRows } from "./rows.js";

/** `CREATE DATABASE SCOPED CREDENTIAL`, and its `ALTER`. */
export async function setCredential(
  { catalog }: StatementContext,
  { name, identity, secret: given, alters }: StatementOf<"setCredential">,
): Promise<Outcome> {
  const kind = credentialKind(identity);
  if ((given === undefined) !== (kind === "managed identity")) {
    throw invalid(
      `This identity ${given === undefined ? "needs a" : "takes no"} SECRET.`,
      "Only 'Managed Identity' goes without one.",
    );
  }
  if (given !== undefined && "variable" in given && !/^[A-Za-z_]\w*$/.test(given.variable)) {
    throw invalid("ENV takes the name of an environment variable.", "Write SECRET = ENV('MY_SECRET').");
  }
  const secret = given !== undefined && "text" in given ? await catalog.secrets.save(given.text) : given;
  const replaced = await catalog
    .update(({ credentials }) => {
      const old = alters ? credentials.remove(name) : undefined;
      credentials.add({ name, kind, identity, secret });
      return old;
    })
    .catch(async (error) => {
      if (isDeltaError(error, "OBJECT_EXISTS", "OBJECT_NOT_FOUND", "INVALID_CATALOG"))
        await catalog.secrets.remove(secret);
      throw error;
    });
  await catalog.secrets.remove(replaced?.secret);
  return done(`${alters ? "Altered" : "Created"} the credential ${name}.`);
}

/** `CREATE EXTERNAL DATA SOURCE`. As in T-SQL, nothing is contacted until data is read. */
export async function createDataSource(
  context: StatementContext,
  { entry }: StatementOf<"createDataSource">,
): Promise<Outcome> {
  const location = context.storable(entry.location);
  await context.catalog.update(({ credentials, dataSources }) => {
    dataSources.add({ ...entry, location, credential: entry.credential && credentials.get(entry.credential).name });
  });
  return done(`Created the data source ${entry.name}.`);
}

/** `CREATE EXTERNAL FILE FORMAT`. */
export async function createFileFormat(
  { catalog }: StatementContext,
  { entry }: StatementOf<"createFileFormat">,
): Promise<Outcome> {
  await catalog.update(({ fileFormats }) => fileFormats.add(entry));
  return done(`Created the file format ${entry.name}.`);
}

/** The `DROP` of a credential, data source or file format, which nothing may still need. */
export async function dropExternal(
  { catalog }: StatementContext,
  { objects, name, ifExists }: StatementOf<"dropExternal">,
): Promise<Outcome> {
  const dropped = await catalog.update((contents) => {
    if (ifExists && contents[objects].find(name) === undefined) return undefined;
    const user = userOf(contents, objects, name);
    if (user !== undefined) throw objectInUse(`${name} is needed by ${user}.`, "Drop that first.");
    return contents[objects].remove(name);
  });
  if (dropped !== undefined && "secret" in dropped) await catalog.secrets.remove(dropped.secret);
  return done(dropped === undefined ? `There is no ${name} to drop.` : `Dropped ${dropped.name}.`);
}

function userOf(contents: CatalogContents, objects: ExternalObject, name: string): string | undefined {
  if (objects === "credentials")
    return contents.dataSources.all.find(({ credential = "" }) => sameName(credential, name))?.name;
  const table = contents.tables.find(
    (entry) =>
      entry.kind === "external" &&
      sameName((objects === "dataSources" ? entry.dataSource : entry.fileFormat) ?? "", name),
  );
  return table && printName(table);
}

/** Lists credentials, data sources or file formats, and no secret. */
export async function showExternal(
  { contents }: StatementContext,
  { objects }: StatementOf<"showExternal">,
): Promise<Outcome> {
  switch (objects) {
    case "credentials":
      return rowsOf(
        ["name", "kind", "identity", "secret_variable"],
        contents.credentials.all.map(({ name, kind, identity, secret }) => [
          name,
          kind,
          identity,
          secret && "variable" in secret ? secret.variable : null,
        ]),
      );
    case "dataSources":
      return rowsOf(
        ["name", "location", "credential"],
        contents.dataSources.all.map(({ name, location, credential }) => [name, location, credential ?? null]),
      );
    case "fileFormats":
      return rowsOf(
        ["name", "format_type", "options"],
        contents.fileFormats.all.map(({ name, type, ...options }) => [
          name,
          type.toUpperCase(),
          JSON.stringify(options),
        ]),
      );
  }
}

/** `CREATE EXTERNAL TABLE`, with or without `AS SELECT`. */
export async function createExternalTable(context: StatementContext, statement: CreateExternalTable): Promise<Outcome> {
  const { columns, computed, dataSource, fileFormat, reject, query } = statement;
  checkDistinct([...[...columns, ...computed].map(({ name }) => name), ...statement.names]);
  const place = (location: string): string => (dataSource === undefined ? context.storable(location) : location);
  const entryWith = (schema: StructType): ExternalTableEntry => ({
    kind: "external",
    ...context.qualify(statement.name),
    columns: printSchemaString(schema),
    computed,
    location: place(statement.location),
    dataSource,
    fileFormat,
    reject: reject && { ...reject, location: reject.location && place(reject.location) },
    properties: [],
    createdTime: Date.now(),
  });
  const entry = entryWith(types.struct(columns));
  checkNames(context.contents, entry);
  transactFormat(context.contents.fileFormats.get(fileFormat));
  if (query !== undefined) return exportRows(context, statement, query, entryWith);
  await register(context, entry);
  return done(`Created ${printName(entry)}.`);
}

function checkNames(contents: CatalogContents, entry: ExternalTableEntry): void {
  contents.schema(entry);
  contents.fileFormats.get(entry.fileFormat);
  if (entry.dataSource !== undefined) contents.dataSources.get(entry.dataSource);
  if (contents.findTable(entry) !== undefined) throw objectExists("table or view", printName(entry));
}

function register({ catalog }: StatementContext, entry: ExternalTableEntry): Promise<void> {
  return catalog.update((contents) => {
    checkNames(contents, entry);
    contents.addTable(entry);
  });
}

async function exportRows(
  context: StatementContext,
  { names }: CreateExternalTable,
  query: Query,
  entryWith: (schema: StructType) => ExternalTableEntry,
): Promise<Outcome> {
  const { dataSource, location: path, fileFormat } = entryWith(types.struct([]));
  if (path.includes("*")) throw invalid("Rows cannot be written to a location with a wildcard.", "Name a folder.");
  const location = await context.locate(dataSource, path);
  const folder = await openFolder(location, context.storage);
  await checkEmpty(folder, "Choose an empty folder, or delete those files.", context.options);
  const format = context.contents.fileFormats.get(fileFormat);
  const write = async (rows: BatchStream, track: (url: string) => void): Promise<number> => {
    if (format.type !== "delta")
      return writeFiles(folder, rows, {
        ...context.options,
        format: transactFormat(format),
        partitionCount: 0,
        onFile: track,
      });
    const { result } = await DeltaTable.create(folder.url, {
      ...context.commitOptions,
      ...context.accessTo(location),
      data: asSource(rows),
    });
    for (const { url } of await collect(folder.fileSystem.listRecursive(folder.url))) track(url);
    return result.metrics.numOutputRows;
  };
  const resolved = await resolveQuery(context, query);
  return undoingFiles(folder, (track) =>
    withRows(resolved, async (given) => {
      if (names.length > 0 && names.length !== given.schema.fields.length)
        throw columnCountMismatch(given.schema.fields.length, names);
      const rows = namedByPosition(given, names, types.struct([]));
      const count = await write(rows, track);
      const entry = entryWith(rows.schema);
      await register(context, entry);
      return done(`Created ${printName(entry)} with ${counted(count, "row")}.`);
    }),
  );
}
