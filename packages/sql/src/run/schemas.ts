import {
  DEFAULT_NAMESPACE,
  objectInUse,
  printNamespace,
  type SchemaEntry,
  sameName,
  sameNamespace,
} from "@delta-kernel/catalog/internal";
import { resolveStorage } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { invalid } from "../errors.js";
import type { SchemaClauses, StatementOf } from "../parse/statements.js";
import { counted, done, type Outcome } from "../result.js";
import { deleteManagedData } from "./names.js";

async function locationOf(context: StatementContext, { location }: SchemaClauses): Promise<string | undefined> {
  return location === undefined ? undefined : (await resolveStorage(context.storable(location), context.storage)).url;
}

/** `CREATE SCHEMA`. */
export async function createSchema(
  context: StatementContext,
  statement: StatementOf<"createSchema">,
): Promise<Outcome> {
  const { name, ifNotExists, comment, properties = [] } = statement;
  const { catalog } = context.contents.qualifySchema(name, context.session.namespace);
  const location = await locationOf(context, statement);
  const entry: SchemaEntry = {
    catalog,
    schema: name[name.length - 1],
    comment: comment ?? undefined,
    location,
    properties,
    createdTime: Date.now(),
  };
  return context.catalog.update((contents) => {
    if (ifNotExists && contents.findSchema(entry) !== undefined) return done("The schema exists already.");
    contents.addSchema(entry);
    return done(`Created the schema ${printNamespace(entry)}.`);
  });
}

/** `ALTER SCHEMA` and `COMMENT ON SCHEMA`. A new location applies to the tables that are made afterwards. */
export async function alterSchema(context: StatementContext, statement: StatementOf<"alterSchema">): Promise<Outcome> {
  const location = await locationOf(context, statement);
  await context.catalog.update((contents) => {
    const entry = contents.schema(contents.qualifySchema(statement.name, context.session.namespace));
    contents.replaceSchema({
      ...entry,
      location: location ?? entry.location,
      comment: statement.comment === undefined ? entry.comment : (statement.comment ?? undefined),
      properties: [...new Map([...entry.properties, ...(statement.properties ?? [])])],
    });
  });
  return done("Altered the schema.");
}

/** `DROP SCHEMA`. */
export async function dropSchema(
  context: StatementContext,
  { name, ifExists, cascade }: StatementOf<"dropSchema">,
): Promise<Outcome> {
  const namespace = context.contents.qualifySchema(name, context.session.namespace);
  const dropped = await context.catalog.update((contents) =>
    ifExists && !contents.findSchema(namespace) ? undefined : contents.removeSchema(namespace, cascade),
  );
  if (dropped === undefined) return done(`There is no schema ${printNamespace(namespace)} to drop.`);
  if (sameNamespace(context.session.namespace, namespace)) context.session.namespace = DEFAULT_NAMESPACE;
  await deleteManagedData(context, dropped);
  return done(`Dropped the schema, with ${counted(dropped.length, "object")}.`);
}

/** `CREATE CATALOG`: another first part for names, in the same folder. */
export function createCatalog(
  context: StatementContext,
  { name, ifNotExists }: StatementOf<"createCatalog">,
): Promise<Outcome> {
  return context.catalog.update((contents) => {
    if (ifNotExists && contents.catalogs.find(name) !== undefined) return done("The catalog exists already.");
    const namespace = contents.qualifySchema([name, DEFAULT_NAMESPACE.schema], DEFAULT_NAMESPACE);
    contents.catalogs.add({ name: namespace.catalog });
    contents.addSchema({ ...namespace, properties: [], createdTime: Date.now() });
    return done(`Created the catalog ${name}.`);
  });
}

/** `DROP CATALOG`. */
export async function dropCatalog(
  context: StatementContext,
  { name, ifExists, cascade }: StatementOf<"dropCatalog">,
): Promise<Outcome> {
  if (sameName(name, DEFAULT_NAMESPACE.catalog))
    throw objectInUse("The main catalog cannot be dropped.", "Drop its schemas instead.");
  const dropped = await context.catalog.update((contents) => {
    if (ifExists && contents.catalogs.find(name) === undefined) return undefined;
    const tables = contents.schemasOf(name).flatMap((schema) => contents.removeSchema(schema, cascade));
    contents.catalogs.remove(name);
    return tables;
  });
  if (dropped === undefined) return done(`There is no catalog ${name} to drop.`);
  if (sameName(context.session.namespace.catalog, name)) context.session.namespace = DEFAULT_NAMESPACE;
  await deleteManagedData(context, dropped);
  return done(`Dropped the catalog, with ${counted(dropped.length, "object")}.`);
}

/** `USE`. A bare name is a schema, or else a catalog. */
export async function use(
  { contents, session }: StatementContext,
  { name, level }: StatementOf<"use">,
): Promise<Outcome> {
  if (level === "catalog" && name.length > 1)
    throw invalid("A catalog's name has one part.", "Write USE catalog.schema to choose both.");
  const asSchema = contents.qualifySchema(name, session.namespace);
  const isCatalog =
    level === "catalog" ||
    (level === undefined && name.length === 1 && !contents.findSchema(asSchema) && contents.catalogs.find(name[0]));
  const { catalog, schema } = contents.schema(
    isCatalog ? contents.qualifySchema([name[0], DEFAULT_NAMESPACE.schema], session.namespace) : asSchema,
  );
  session.namespace = { catalog, schema };
  return done(`Using ${printNamespace(session.namespace)}.`);
}
