import {
  objectExists,
  printName,
  type TableEntry,
  type ViewEntry,
  wrongObjectType,
} from "@delta-kernel/catalog/internal";
import { type Alteration, resolveStorage } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { columnCountMismatch, invalid } from "../errors.js";
import { deleteFolder } from "../files/folders.js";
import type { CreateView, StatementOf } from "../parse/statements.js";
import { type Query, textOf } from "../query/query.js";
import { placeOfView } from "../query/resolve.js";
import { resolveQuery } from "../query/run-query.js";
import { changed, done, type Outcome } from "../result.js";
import { holdsSecret } from "../secrets.js";
import { checkDistinct } from "./create-file-table.js";
import { withClause } from "./row-changes.js";

/** `CREATE VIEW`. The query is checked now, and looked up anew each time that the view is read. */
export async function createView(context: StatementContext, statement: CreateView): Promise<Outcome> {
  const { name, temporary, whenExists, columns, comment, properties, query } = statement;
  const { namespace, directory, temporaryViews } = context.session;
  if (temporary && name.length > 1)
    throw invalid("A temporary view belongs to no schema.", "Give it a name of one part.");
  const entry: ViewEntry = {
    kind: "view",
    ...context.qualify(name),
    query: textOf(query),
    columns,
    comment,
    properties,
    namespace,
    directory,
    createdTime: Date.now(),
  };
  const mayCreate = (existing: TableEntry | undefined): boolean => {
    if (existing === undefined || whenExists === "ignore") return existing === undefined;
    if (whenExists === "error") throw objectExists("table or view", temporary ? entry.name : printName(existing));
    if (existing.kind !== "view") throw wrongObjectType(existing, "a view", "Drop it first.");
    return true;
  };
  if (!mayCreate(temporary ? context.temporaryView(name) : context.contents.findTable(entry)))
    return done("The view exists already.");
  await checkView(context, entry, query, temporary);
  if (temporary) temporaryViews.set(entry.name.toLowerCase(), entry);
  else {
    await context.catalog.update((contents) => {
      const existing = contents.findTable(entry);
      if (!mayCreate(existing)) return;
      if (existing !== undefined) contents.removeTable(existing);
      contents.addTable(entry);
    });
  }
  return done("Created the view.");
}

async function checkView(
  context: StatementContext,
  entry: ViewEntry,
  query: Query,
  isTemporary: boolean,
): Promise<void> {
  if (!isTemporary && holdsSecret(entry.query, "in a URL")) {
    throw invalid(
      "The query has a signed URL, which the catalog would keep as plain text.",
      "Use a data source with a credential.",
    );
  }
  const { fields } = await (await resolveQuery(context, query, placeOfView(entry, isTemporary, []))).columns();
  const names = entry.columns.map(({ name }) => name);
  if (names.length > 0 && names.length !== fields.length) throw columnCountMismatch(fields.length, names);
  checkDistinct(names);
}

/** `ALTER VIEW … AS`. */
export function alterView(context: StatementContext, { name, query }: StatementOf<"alterView">): Promise<Outcome> {
  const entry = context.entry(name);
  if (entry.kind !== "view") throw wrongObjectType(entry, "a view", "Use ALTER TABLE.");
  const { comment, properties } = entry;
  const temporary = context.temporaryView(name) !== undefined;
  return createView(context, {
    kind: "createView",
    name,
    temporary,
    whenExists: "replace",
    columns: [],
    comment,
    properties,
    query,
  });
}

/** `DROP TABLE`, `DROP EXTERNAL TABLE` and `DROP VIEW`. */
export async function drop(context: StatementContext, { name, ifExists, what }: StatementOf<"drop">): Promise<Outcome> {
  if (what !== "external table" && context.temporaryView(name) !== undefined) {
    context.session.temporaryViews.delete(name[0].toLowerCase());
    return done("Dropped the temporary view.");
  }
  const qualified = context.qualify(name);
  const dropped = await context.catalog.update((contents) => {
    if (ifExists && contents.findTable(qualified) === undefined) return undefined;
    const entry = contents.removeTable(qualified);
    if ((what === "view") !== (entry.kind === "view"))
      throw wrongObjectType(
        entry,
        `a ${what === "view" ? "view" : "table"}`,
        `Use DROP ${what === "view" ? "TABLE" : "VIEW"}.`,
      );
    // Whoever writes EXTERNAL expects the data to stay.
    if (what === "external table" && isManaged(entry))
      throw wrongObjectType(entry, "an external one", "Use DROP TABLE, which deletes its data.");
    return entry;
  });
  if (dropped === undefined) return done(`There is no ${printName(qualified)} to drop.`);
  await deleteManagedData(context, [dropped]);
  return done(
    `Dropped ${printName(dropped)}${dropped.kind === "view" ? "" : isManaged(dropped) ? " and deleted its data" : " and kept its data"}.`,
  );
}

function isManaged(entry: TableEntry): entry is TableEntry & { managed: true; location: string } {
  return "managed" in entry && entry.managed;
}

/** Deletes the files of those dropped tables that the catalog owned. */
export async function deleteManagedData(context: StatementContext, dropped: readonly TableEntry[]): Promise<void> {
  for (const entry of dropped.filter(isManaged))
    await deleteFolder(await resolveStorage(context.catalog.urlOf(entry), context.storage));
}

/** `RENAME TO`. No file moves. */
export async function rename(context: StatementContext, { name, to, isView }: StatementOf<"rename">): Promise<Outcome> {
  const entry = context.entry(name);
  if (isView !== (entry.kind === "view"))
    throw wrongObjectType(entry, isView ? "a view" : "a table", `Use ALTER ${isView ? "TABLE" : "VIEW"}.`);
  const renamed = { ...entry, ...context.contents.qualify(to, entry) };
  if (renamed.kind === "view" && context.temporaryView(name) !== undefined) {
    const views = context.session.temporaryViews;
    if (to.length > 1) throw invalid("A temporary view belongs to no schema.", "Give it a name of one part.");
    if (context.temporaryView(to) !== undefined) throw objectExists("temporary view", to[0]);
    views.delete(name[0].toLowerCase());
    views.set(to[0].toLowerCase(), renamed);
  } else await context.catalog.update((contents) => contents.replaceTable(entry, renamed));
  return done(`Renamed it to ${renamed.name}.`);
}

/** `ALTER TABLE … SET LOCATION`. No file moves. */
export async function setLocation(context: StatementContext, statement: StatementOf<"setLocation">): Promise<Outcome> {
  const entry = context.entry(statement.name);
  if (!("managed" in entry) || entry.managed)
    throw wrongObjectType(entry, "one that was made with a LOCATION", "Clone it to the new place.");
  const { url: location } = await resolveStorage(context.storable(statement.location), context.storage);
  if (entry.kind === "delta") await context.open({ location, settings: {} });
  await context.catalog.update((contents) => contents.replaceTable(entry, { ...entry, location }));
  return done(`The table is now at ${location}.`);
}

/** Any other `ALTER TABLE`. */
export async function alterTable(context: StatementContext, statement: StatementOf<"alterTable">): Promise<Outcome> {
  const table = await context.writableTable(statement.table);
  const result = await withClause(statement.clause, (text) => table.alter(text, context.commitOptions));
  result.notices.forEach(context.notify);
  return changed("Altered the table", result);
}

/** `COMMENT ON TABLE`. */
export async function commentOnTable(
  context: StatementContext,
  { table: name, comment }: StatementOf<"commentOnTable">,
): Promise<Outcome> {
  const entry = name.kind === "name" ? context.contents.table(context.qualify(name.parts)) : undefined;
  if (entry !== undefined && entry.kind !== "delta") {
    await context.catalog.update((contents) =>
      contents.replaceTable(entry, { ...entry, comment: comment ?? undefined }),
    );
    return done("Set the comment.");
  }
  const change: Alteration =
    comment === null
      ? { kind: "unsetProperties", keys: ["comment"] }
      : { kind: "setProperties", properties: { comment } };
  return changed("Set the comment", await (await context.writableTable(name)).alter(change, context.commitOptions));
}
