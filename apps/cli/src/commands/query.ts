import { types } from "@delta-kernel/kernel";
import type { CommandSpec } from "../command.js";
import {
  AT,
  type AtFlags,
  COLUMNS,
  JSON_FLAG,
  LIMIT,
  OUTPUT,
  type OutputFlags,
  printRows,
  WHERE,
} from "../flags/reading.js";
import { fileRows, rowsOf } from "../listings.js";

interface QueryFlags extends AtFlags, OutputFlags {
  readonly where?: string;
  readonly columns?: readonly string[];
  readonly json?: boolean;
}

const scan: CommandSpec<QueryFlags> = {
  usage: "scan <table>",
  summary: "print rows",
  options: [COLUMNS, WHERE, LIMIT, ...AT, ...OUTPUT],
  examples: [
    `scan ./orders --columns id,amount --where "city = 'Oslo'" --limit 10`,
    "scan s3://bucket/orders --version 3 --output orders.parquet",
  ],
  async run(session, [location], flags) {
    const { columns, where, limit } = flags;
    const table = await session.open(location, flags);
    await printRows(session, await table.scan({ ...session.operation, columns, where, limit }).open(), flags);
  },
};

const count: CommandSpec<QueryFlags> = {
  usage: "count <table>",
  summary: "count rows, from the log alone where it can",
  options: [WHERE, ...AT, ...OUTPUT, JSON_FLAG],
  examples: [`count ./orders --where "day >= '2024-01-01'"`],
  async run(session, [location], flags) {
    const table = await session.open(location, flags);
    const rows = await table.scan({ ...session.operation, where: flags.where }).count();
    if (!flags.format && !flags.output) return session.terminal.print(flags.json ? `{"count":${rows}}` : String(rows));
    const schema = types.struct([types.field("count", types.long)]);
    await printRows(session, rowsOf(schema, [[BigInt(rows)]]), flags);
  },
};

const files: CommandSpec<QueryFlags> = {
  usage: "files <table>",
  summary: "list the data files that might hold matching rows",
  options: [WHERE, ...AT, ...OUTPUT],
  examples: [`files ./orders --where "day = '2024-01-31'" --format jsonl`],
  async run(session, [location], flags) {
    const { snapshot } = await session.open(location, flags);
    const found = snapshot.scan({ ...session.operation, where: flags.where }).fileBatches();
    await printRows(session, fileRows(snapshot, found), flags);
  },
};

export const QUERY_COMMANDS = [scan, count, files];
