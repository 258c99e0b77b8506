import { rm } from "node:fs/promises";
import { type BenchCase, type Command, type Contender, OURS } from "../case.js";
import { deltactl, python } from "../commands.js";
import { dataFiles, dataRows, dataTable, digestOfTable } from "../data-table.js";

const READERS = ["delta-rs", "DuckDB"];

const scan: BenchCase = {
  name: "scan",
  title: "Scan the data table to Arrow",
  maxRatio: 2.5,
  maxMebibytes: 600,
  async contenders(workspace) {
    const table = await dataTable(workspace);
    const contender = (name: string, command: Command, printing: Command): Contender => ({
      name,
      command,
      discardsOutput: true,
      answer: () => workspace.run(printing, python("data_peers", "digest")),
    });
    const ours = deltactl("scan", table, "--format", "arrow");
    const peer = (name: string, ...flags: string[]): Command => python("data_peers", "scan", name, table, ...flags);
    return [contender(OURS, ours, ours), ...READERS.map((name) => contender(name, peer(name), peer(name, "--print")))];
  },
};

const lookup: BenchCase = {
  name: "lookup",
  title: "One row by id",
  maxRatio: 2,
  maxMebibytes: 200,
  async contenders(workspace) {
    const table = await dataTable(workspace);
    const id = String(Math.floor(dataRows(workspace) * 0.7654321));
    const command = deltactl("scan", table, "--where", `id = ${id}`, "--format", "jsonl");
    return [
      { name: OURS, command, answer: (output) => JSON.parse(output).token },
      ...READERS.map((name) => ({ name, command: python("data_peers", "lookup", name, table, id) })),
    ];
  },
};

const write: BenchCase = {
  name: "write",
  title: "Write the data table from Parquet",
  maxRatio: 1.25,
  maxMebibytes: 700,
  async contenders(workspace) {
    const files = await dataFiles(workspace);
    const table = workspace.scratch("table");
    const common = {
      before: () => rm(table, { recursive: true, force: true }),
      answer: () => digestOfTable(workspace, table),
    };
    return [
      { name: OURS, command: deltactl("write", table, ...files), ...common },
      { name: "delta-rs", command: python("data_peers", "write", table, ...files), ...common },
    ];
  },
};

export const cases: BenchCase[] = [scan, lookup, write];
