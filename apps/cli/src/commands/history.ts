import { type HistoryEntry, types } from "@delta-kernel/kernel";
import { stringifyJson } from "@delta-kernel/kernel/toolkit";
import type { Value } from "@delta-kernel/kernel/vectors";
import type { CommandSpec } from "../command.js";
import { AT, type AtFlags, JSON_FLAG, LIMIT, OUTPUT, type OutputFlags, printRows } from "../flags/reading.js";
import { rowsOf } from "../listings.js";

const SHOWN = ["operation", "operationParameters", "operationMetrics", "userMetadata"];
const SCHEMA = types.struct([
  types.field("version", types.long),
  types.field("timestamp", types.timestamp),
  ...SHOWN.map((name) => types.field(name, types.string)),
]);

export const history: CommandSpec<AtFlags & OutputFlags & { readonly json?: boolean }> = {
  usage: "history <table>",
  summary: "list the commits, newest first",
  options: [LIMIT, ...AT, ...OUTPUT, JSON_FLAG],
  examples: ["history ./orders --limit 5", "history ./orders --json"],
  async run(session, [location], flags) {
    const entries = await (await session.open(location, flags)).history({ ...session.operation, limit: flags.limit });
    if (!flags.json) return printRows(session, rowsOf(SCHEMA, entries.map(rowOf)), flags);
    // What the writer recorded may have a version and a time of its own, and those are not the ones that count.
    const commits = entries.map(({ commitInfo, ...place }) => ({ ...place, ...commitInfo, ...place }));
    await session.terminal.print(stringifyJson(commits));
  },
};

function rowOf({ version, timestamp, commitInfo }: HistoryEntry): Value[] {
  const texts = SHOWN.map((name) => commitInfo[name] ?? null).map((value) =>
    typeof value === "string" || value === null ? value : stringifyJson(value),
  );
  return [BigInt(version), BigInt(timestamp) * 1000n, ...texts];
}
