import { rm } from "node:fs/promises";
import { type BenchCase, OURS } from "../case.js";
import { deltactl, python } from "../commands.js";
import { dataFiles, digestOfTable } from "../data-table.js";

const partitionedWrite: BenchCase = {
  name: "write-partitions",
  title: "Write the data table into 1,000 partitions, from rows in no order",
  maxMebibytes: 700,
  async contenders(workspace) {
    const files = await dataFiles(workspace);
    const table = workspace.scratch("table");
    const common = {
      before: () => rm(table, { recursive: true, force: true }),
      answer: () => digestOfTable(workspace, table),
    };
    return [
      { name: OURS, command: deltactl("write", table, ...files, "--partition-by", "quantity"), ...common },
      { name: "delta-rs", command: python("partitioned_write", table, "quantity", ...files), ...common },
    ];
  },
};

export const cases: BenchCase[] = [partitionedWrite];
