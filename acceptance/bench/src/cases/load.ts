import { rm } from "node:fs/promises";
import { join } from "node:path";
import { type BenchCase, OURS } from "../case.js";
import { deltactl, python } from "../commands.js";
import { dataFiles } from "../data-table.js";

function load(kind: "csv" | "jsonl", title: string): BenchCase {
  return {
    name: `load-${kind}`,
    title: `Load 1 GB of ${title}`,
    maxRatio: 3,
    maxMebibytes: 700,
    hasFixedSize: true,
    async contenders(workspace) {
      const sources = await dataFiles(workspace);
      const directory = await workspace.input(`load-${kind}`, async (target) => {
        const size = String(Math.round(1e9 * workspace.scale));
        await workspace.run(python("load_peers", "make", kind, join(target, `rows.${kind}`), size, ...sources));
      });
      const file = join(directory, `rows.${kind}`);
      const table = workspace.scratch("table");
      const common = {
        before: () => rm(table, { recursive: true, force: true }),
        answer: () => workspace.run(python("load_peers", "digest", table)),
      };
      return [
        { name: OURS, command: deltactl("write", table, file), ...common },
        { name: "pyarrow and delta-rs", command: python("load_peers", "load", kind, table, file), ...common },
      ];
    },
  };
}

export const cases: BenchCase[] = [load("csv", "CSV"), load("jsonl", "JSON Lines")];
