import { rm } from "node:fs/promises";
import { type BenchCase, OURS } from "../case.js";
import { program } from "../commands.js";
import { dataTable } from "../data-table.js";

function stall(work: "scan" | "write"): BenchCase {
  const title = `Longest stall of the event loop during a large ${work}`;
  return {
    name: `${work}-stall`,
    title,
    hasFixedSize: true,
    figures: [{ label: title, unit: "ms", limit: 100, read: Number }],
    async contenders(workspace) {
      const target = workspace.scratch("table");
      const command = program("stall", work, await dataTable(workspace), target);
      return [{ name: OURS, command, before: () => rm(target, { recursive: true, force: true }) }];
    },
  };
}

const GROWTH = "Memory growth over 10,000 small operations";

const growth: BenchCase = {
  name: "memory-growth",
  title: GROWTH,
  hasFixedSize: true,
  runsOnce: true,
  // Compiled code goes on growing for a while, even where nothing leaks. This is 200 bytes an operation.
  figures: [{ label: GROWTH, unit: "MiB", limit: 2, read: Number }],
  contenders: async (workspace) => [{ name: OURS, command: program("growth", workspace.scratch("tables")) }],
};

export const cases: BenchCase[] = [stall("scan"), stall("write"), growth];
