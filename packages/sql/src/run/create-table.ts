import {
  type DeltaTableEntry,
  type ObjectName,
  objectExists,
  printName,
  type StoredData,
  type TableEntry,
  wrongObjectType,
} from "@delta-kernel/catalog/internal";
import { isDeltaError } from "@delta-kernel/kernel";
import { resolveStorage } from "@delta-kernel/table";
import type { StatementContext } from "../context.js";
import { invalid, unsupported } from "../errors.js";
import { deleteFolder, undoingFiles } from "../files/folders.js";
import type { CreateTable } from "../parse/statements.js";
import { done, type Outcome } from "../result.js";
import { createDeltaTable, registerDeltaTable } from "./create-delta-table.js";
import { createFileTable } from "./create-file-table.js";

/** `CREATE TABLE` in all its forms. The data is made first and named last, so a name never stands for half a table. */
export async function createTable(context: StatementContext, written: CreateTable): Promise<Outcome> {
  const statement = withPathOption(written);
  const { table, whenExists } = statement;
  if (table.kind === "path") {
    if (table.format !== "delta" || (statement.provider ?? "delta") !== "delta")
      throw unsupported("Creating a table that is not Delta by its path", "Give it a name and a LOCATION.");
    if (statement.location !== undefined) throw invalid("The table is given both a path and a LOCATION.", "Keep one.");
    return createDeltaTable(context, statement, context.absolute(table.path));
  }
  const name = context.qualify(table.parts);
  const existing = statement.mustExist ? context.contents.table(name) : context.contents.findTable(name);
  if (existing === undefined) return createNamed(context, statement, name);
  if (whenExists === "error") throw objectExists("table or view", printName(existing));
  return whenExists === "ignore" ? alreadyThere(existing) : replaceNamed(context, statement, existing);
}

/** Spark takes `OPTIONS (path '…')` for `LOCATION`. */
function withPathOption(statement: CreateTable): CreateTable {
  const isPath = ([key]: readonly [string, string]): boolean => key.toLowerCase() === "path";
  const path = statement.options?.find(isPath)?.[1];
  if (path === undefined) return statement;
  if (statement.location !== undefined)
    throw invalid("The table is given both the option path and a LOCATION.", "Keep one.");
  return { ...statement, location: path, options: statement.options?.filter((option) => !isPath(option)) };
}

function alreadyThere(name: ObjectName): Outcome {
  return done(`${printName(name)} exists already.`);
}

async function replaceNamed(context: StatementContext, statement: CreateTable, existing: TableEntry): Promise<Outcome> {
  if (existing.kind !== "delta") throw wrongObjectType(existing, "a Delta table", "Drop it first.");
  if ((statement.provider ?? "delta") !== "delta")
    throw unsupported("Replacing a Delta table with one in another format", "Drop it first.");
  const url = context.catalog.urlOf(existing);
  if (
    statement.location !== undefined &&
    (await resolveStorage(context.storable(statement.location), context.storage)).url !== url
  ) {
    throw invalid(
      `${printName(existing)} is at ${url}, and a replacement cannot move it.`,
      "Leave LOCATION out, or drop the table first.",
    );
  }
  return createDeltaTable(context, statement, url);
}

async function createNamed(context: StatementContext, statement: CreateTable, name: ObjectName): Promise<Outcome> {
  const schema = context.contents.schema(name);
  const data: StoredData =
    statement.location === undefined
      ? context.catalog.newManagedData(schema, name)
      : { managed: false, location: context.storable(statement.location) };
  const folder = await resolveStorage(context.catalog.urlOf(data), context.storage);
  const make = async (): Promise<{ entry: TableEntry; outcome: Outcome }> => {
    if ((statement.provider ?? "delta") !== "delta")
      return createFileTable(context, statement, { ...name, ...data }, folder);
    const entry: DeltaTableEntry = {
      kind: "delta",
      ...name,
      ...data,
      location: data.managed ? data.location : folder.url,
      createdTime: Date.now(),
    };
    const registered = data.managed ? undefined : await registerDeltaTable(context, statement, folder.url);
    return {
      entry,
      outcome:
        registered ??
        (await createDeltaTable(
          context,
          { ...statement, whenExists: statement.whenExists === "replace" && !data.managed ? "replace" : "error" },
          folder.url,
        )),
    };
  };
  const { entry, outcome } = await undoingFiles(folder, make);
  try {
    await context.catalog.update((contents) => contents.addTable(entry));
    return outcome;
  } catch (error) {
    if (!isDeltaError(error, "OBJECT_EXISTS", "OBJECT_NOT_FOUND")) throw error;
    // Another process took the name, or dropped the schema, meanwhile.
    if (data.managed) await deleteFolder(folder);
    if (statement.whenExists === "ignore" && error.code === "OBJECT_EXISTS") return alreadyThere(name);
    throw error;
  }
}
