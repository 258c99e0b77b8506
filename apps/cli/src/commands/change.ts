import type { CommandSpec } from "../command.js";
import {
  COMMIT,
  type CommitFlags,
  commitOptions,
  counted,
  FILES,
  type FileFlags,
  fileOptions,
  printChange,
  USER_METADATA,
} from "../flags/committing.js";
import { INPUT, type InputFlags, withInput } from "../flags/input.js";
import { choice, option, repeated } from "../flags/parsers.js";
import { JSON_FLAG, WHERE } from "../flags/reading.js";

interface ChangeFlags extends CommitFlags, FileFlags {
  readonly where?: string;
}

const remove: CommandSpec<ChangeFlags> = {
  usage: "delete <table>",
  summary: "delete the matching rows, or all",
  options: [WHERE, ...COMMIT, ...FILES],
  examples: [`delete ./orders --where "day < '2020-01-01'"`],
  async run(session, [location], flags) {
    const options = { ...commitOptions(session, flags), ...fileOptions(flags), where: flags.where };
    const result = await (await session.open(location)).delete(options);
    const rows = result.metrics.numDeletedRows;
    await printChange(
      session,
      result,
      flags,
      `Deleted ${rows === undefined ? counted(result.metrics.numRemovedFiles, "file") : counted(rows, "row")}`,
    );
  },
};

const update: CommandSpec<ChangeFlags & { readonly set: readonly string[] }> = {
  usage: "update <table>",
  summary: "set columns in the matching rows, or in all",
  options: [
    option("--set <assignment>", '"column = SQL" (repeatable)', repeated).makeOptionMandatory(),
    WHERE,
    ...COMMIT,
    ...FILES,
  ],
  examples: [`update ./orders --set "amount = amount * 1.1" --where "city = 'Oslo'"`],
  async run(session, [location], flags) {
    const options = { ...commitOptions(session, flags), ...fileOptions(flags), set: flags.set, where: flags.where };
    const result = await (await session.open(location)).update(options);
    await printChange(session, result, flags, `Updated ${counted(result.metrics.numUpdatedRows, "row")}`);
  },
};

interface MergeFlags extends CommitFlags, FileFlags, InputFlags {
  readonly on: string;
  readonly when?: readonly string[];
  readonly schemaMode?: "merge";
}

const UPSERT = ["MATCHED THEN UPDATE SET *", "NOT MATCHED THEN INSERT *"];

const merge: CommandSpec<MergeFlags> = {
  usage: "merge <table> <files...>",
  summary: "upsert the rows of files, or apply MERGE clauses",
  options: [
    option("--on <sql>", "what matches a row of the table (t) with one of the files (s)").makeOptionMandatory(),
    option("--when <clause>", "a clause as in Spark, in place of the upsert (repeatable)", repeated),
    choice("--schema-mode <mode>", "add the files' new columns", ["merge"]),
    ...COMMIT,
    ...INPUT,
    ...FILES,
  ],
  examples: [
    `merge ./orders changes.csv --on "t.id = s.id"`,
    `merge ./orders changes.csv --on "t.id = s.id" --when "MATCHED AND s.gone THEN DELETE"`,
  ],
  async run(session, [location, ...files], flags) {
    const options = { ...commitOptions(session, flags), ...fileOptions(flags), schemaMode: flags.schemaMode };
    const table = await session.open(location);
    const result = await withInput(session, files, flags, (data) =>
      (flags.when ?? UPSERT)
        .reduce((builder, clause) => builder.when(clause), table.merge(data, flags.on, options))
        .execute(),
    );
    const { numTargetRowsInserted, numTargetRowsUpdated, numTargetRowsDeleted } = result.metrics;
    await printChange(
      session,
      result,
      flags,
      `Inserted ${counted(numTargetRowsInserted, "row")}, updated ${numTargetRowsUpdated} and deleted ${numTargetRowsDeleted}`,
    );
  },
};

const alter: CommandSpec<CommitFlags> = {
  usage: "alter <table> <clause...>",
  summary: "change columns, constraints, properties or clustering, as ALTER TABLE does in Spark SQL",
  options: [USER_METADATA, JSON_FLAG],
  examples: [
    `alter ./orders "ADD COLUMN note STRING AFTER id"`,
    `alter ./orders "SET TBLPROPERTIES ('delta.enableDeletionVectors' = 'true')"`,
  ],
  async run(session, [location, ...clause], flags) {
    const result = await (await session.open(location)).alter(clause.join(" "), commitOptions(session, flags));
    await printChange(session, result, flags, "Altered the table");
  },
};

export const CHANGE_COMMANDS = [remove, update, merge, alter];
