import { join } from "node:path";
import { type BenchCase, type Contender, OURS, type Workspace } from "../case.js";
import { deltactl, python } from "../commands.js";
import { dataRows, dataTable, digestOfTable } from "../data-table.js";

async function upsertSource(workspace: Workspace): Promise<string> {
  const file = (directory: string): string => join(directory, "source.parquet");
  const directory = await workspace.input("upsert-source", async (target) => {
    await workspace.run(python("upsert", "source", file(target), String(dataRows(workspace))));
  });
  return file(directory);
}

async function tableWithDeletionVectors(workspace: Workspace): Promise<string> {
  const plain = await dataTable(workspace);
  return workspace.input("data-table-vectors", async (target) => {
    await workspace.copy(plain, target);
    await workspace.run(deltactl("alter", target, "SET TBLPROPERTIES ('delta.enableDeletionVectors' = 'true')"));
  });
}

async function contenders(workspace: Workspace, original: string): Promise<Contender[]> {
  const source = await upsertSource(workspace);
  const table = workspace.scratch("table");
  const common = { before: () => workspace.copy(original, table), answer: () => digestOfTable(workspace, table) };
  return [
    { name: OURS, command: deltactl("merge", table, source, "--on", "t.id = s.id"), ...common },
    { name: "delta-rs", command: python("upsert", "merge", table, source), ...common },
  ];
}

export const cases: BenchCase[] = [
  {
    name: "upsert",
    title: "Upsert 10,000 scattered rows, rewriting files",
    maxRatio: 1.25,
    maxMebibytes: 700,
    contenders: async (workspace) => contenders(workspace, await dataTable(workspace)),
  },
  {
    name: "upsert-vectors",
    title: "The same upsert with deletion vectors",
    maxRatio: 0.25,
    maxMebibytes: 400,
    contenders: async (workspace) => contenders(workspace, await tableWithDeletionVectors(workspace)),
  },
];
