import type { Namespace, TableEntry } from "@delta-kernel/catalog/internal";
import { types } from "@delta-kernel/kernel";
import { compareUtf8 } from "@delta-kernel/kernel/toolkit";
import type { StatementContext } from "../context.js";
import type { Name, StatementOf } from "../parse/statements.js";
import { type Outcome, rowsOf } from "../result.js";
import { findPartitions, partitionFields, partitionFolder } from "./partitions.js";
import { describeTable } from "./table-facts.js";

/** Spark's patterns ignore case; `*` is any text, and `|` stands between alternatives. SQL's `%` is taken as `*`. */
function matches(name: string, pattern = "*"): boolean {
  const text = name.toLowerCase();
  return pattern
    .toLowerCase()
    .split("|")
    .some((alternative) => {
      const [first, ...others] = alternative.trim().split(/[*%]/);
      const last = others.pop();
      if (last === undefined || !text.startsWith(first)) return last === undefined && text === first;
      let from = first.length;
      for (const part of others) {
        const at = text.indexOf(part, from);
        if (at < 0) return false;
        from = at + part.length;
      }
      return text.slice(from).endsWith(last);
    });
}

function namesLike(names: readonly string[], pattern: string | undefined): string[] {
  return names.filter((name) => matches(name, pattern)).sort(compareUtf8);
}

function namespaceOf({ contents, session }: StatementContext, name: Name | undefined): Namespace {
  return name === undefined ? session.namespace : contents.qualifySchema(name, session.namespace);
}

/** `SHOW CATALOGS`. */
export async function showCatalogs(
  { contents }: StatementContext,
  { pattern }: StatementOf<"showCatalogs">,
): Promise<Outcome> {
  return rowsOf(
    ["catalog"],
    namesLike(
      contents.catalogs.all.map(({ name }) => name),
      pattern,
    ).map((name) => [name]),
  );
}

/** `SHOW SCHEMAS`. */
export async function showSchemas(
  context: StatementContext,
  { within, pattern }: StatementOf<"showSchemas">,
): Promise<Outcome> {
  const { contents } = context;
  const catalog = contents.catalogs.get(namespaceOf(context, within && [...within, "default"]).catalog).name;
  return rowsOf(
    ["namespace"],
    namesLike(
      contents.schemasOf(catalog).map(({ schema }) => schema),
      pattern,
    ).map((name) => [name]),
  );
}

/** `SHOW TABLES`, which lists views too, and `SHOW VIEWS`. */
export async function showTables(
  context: StatementContext,
  { kind, within, pattern }: StatementOf<"showTables" | "showViews">,
): Promise<Outcome> {
  const schema = context.contents.schema(namespaceOf(context, within));
  const namesOf = (entries: readonly TableEntry[]): string[] =>
    namesLike(
      entries.filter((entry) => kind === "showTables" || entry.kind === "view").map(({ name }) => name),
      pattern,
    );
  return rowsOf(
    ["namespace", kind === "showTables" ? "tableName" : "viewName", ["isTemporary", types.boolean]],
    [
      ...namesOf(context.contents.tablesOf(schema)).map((name) => [schema.schema, name, false]),
      ...namesOf([...context.session.temporaryViews.values()]).map((name) => ["", name, true]),
    ],
  );
}

/** `SHOW COLUMNS`. */
export async function showColumns(context: StatementContext, { table }: StatementOf<"showColumns">): Promise<Outcome> {
  return rowsOf(
    ["col_name"],
    (await describeTable(context, table)).schema.fields.map(({ name }) => [name]),
  );
}

/** `SHOW PARTITIONS`. As in Spark, a Delta table gives its partition columns, and any other its folders. */
export async function showPartitions(
  context: StatementContext,
  { table, partition }: StatementOf<"showPartitions">,
): Promise<Outcome> {
  const facts = await describeTable(context, table);
  const fields = partitionFields(facts);
  const partitions = await findPartitions(context, facts, partition);
  if (facts.delta === undefined)
    return rowsOf(
      ["partition"],
      partitions.map((each) => [partitionFolder(fields, each)]),
    );
  return rowsOf(
    fields.map(({ name, type }) => [name, type]),
    partitions.map(({ values }) => values),
  );
}

/** `SHOW TBLPROPERTIES`. A key that the table lacks has a null value. */
export async function showProperties(
  context: StatementContext,
  { table, key }: StatementOf<"showProperties">,
): Promise<Outcome> {
  const { properties } = await describeTable(context, table);
  return rowsOf(["key", "value"], key === undefined ? properties : [[key, new Map(properties).get(key) ?? null]]);
}

/** `DESCRIBE SCHEMA`. */
export async function describeSchema(
  context: StatementContext,
  { name, extended }: StatementOf<"describeSchema">,
): Promise<Outcome> {
  const entry = context.contents.schema(namespaceOf(context, name));
  const properties = entry.properties.map(([key, value]) => `(${key},${value})`).join(", ");
  return rowsOf(
    ["info_name", "info_value"],
    [
      ["Catalog Name", entry.catalog],
      ["Namespace Name", entry.schema],
      ["Comment", entry.comment ?? ""],
      ["Location", context.catalog.urlOf({ location: context.catalog.schemaFolder(entry) })],
      ...(extended ? [["Properties", properties && `(${properties})`]] : []),
    ],
  );
}

/** `SET` and `RESET`. */
export async function changeSetting(
  { session, duck }: StatementContext,
  statement: StatementOf<"set" | "reset">,
): Promise<Outcome> {
  const { settings } = session;
  const { key } = statement;
  const value = statement.kind === "set" ? statement.value : undefined;
  if (statement.kind === "reset") settings.reset(key);
  else if (key !== undefined && value !== undefined) settings.set(key, value);
  duck.workspace.cache.maxBytes = settings.cacheBytes;
  const listed = settings.list(key);
  const change =
    statement.kind === "set" && value === undefined
      ? undefined
      : { summary: key === undefined ? "Reset all settings." : listed[0].join(" = ") };
  return { ...rowsOf(["key", "value"], listed), change };
}
