import { createHash } from "node:crypto";
import { rm, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { type BenchCase, type Command, type Contender, OURS, type Workspace } from "../case.js";
import { deltactl, program, python } from "../commands.js";

const peer = (...args: readonly string[]): Command => python("log_peers", ...args);

function logTable(workspace: Workspace, kind: "large" | "long", size: number): Promise<string> {
  return workspace.input(`${kind}-log`, async (target) => {
    await workspace.run(python("make_logs", kind, target, String(Math.round(size * workspace.scale))));
  });
}

const largeLog = (workspace: Workspace): Promise<string> => logTable(workspace, "large", 1_000_000);

/** Contenders that print a line for each file, and must name the same files. */
function listers(ours: Command, peers: Readonly<Record<string, Command>>): Contender[] {
  const digest = (paths: readonly string[]): string => {
    const names = paths.map((path) => basename(path)).sort();
    return `${names.length} files, ${createHash("sha256").update(names.join()).digest("hex")}`;
  };
  return [
    { name: OURS, command: ours, answer: (output) => digest(output.split("\n").map((line) => JSON.parse(line).path)) },
    ...Object.entries(peers).map(([name, command]) => ({
      name,
      command,
      answer: (output: string) => digest(output.split("\n")),
    })),
  ];
}

/** Contenders that each change a fresh copy of the large log, which delta-rs must then find in the same state. */
async function changers(
  workspace: Workspace,
  commands: (table: string) => readonly [ours: Command, theirs: Command],
): Promise<Contender[]> {
  const source = await largeLog(workspace);
  const table = workspace.scratch("table");
  const common = { before: () => workspace.copy(source, table), answer: () => workspace.run(peer("state", table)) };
  const [ours, theirs] = commands(table);
  return [
    { name: OURS, command: ours, ...common },
    { name: "delta-rs", command: theirs, ...common },
  ];
}

const filteredFiles: BenchCase = {
  name: "filter-files",
  title: "Files matching a partition and a statistics filter, large log",
  maxRatio: 0.5,
  maxMebibytes: 400,
  async contenders(workspace) {
    const table = await largeLog(workspace);
    const leastId = String(Math.round(500_000_000 * workspace.scale));
    return listers(deltactl("files", table, "--where", `part = 7 AND id >= ${leastId}`, "--format", "jsonl"), {
      "delta-rs": peer("files", "delta-rs", table, "7", leastId),
    });
  },
};

const longLog: BenchCase = {
  name: "long-log",
  title: "All files of 5,000 ten-file commits, no checkpoint",
  maxRatio: 0.5,
  maxMebibytes: 250,
  memoryGrows: true,
  async contenders(workspace) {
    const table = await logTable(workspace, "long", 5000);
    return listers(deltactl("files", table, "--format", "jsonl"), {
      "delta-rs": peer("files", "delta-rs", table),
      DuckDB: peer("files", "DuckDB", table),
    });
  },
};

const append: BenchCase = {
  name: "append",
  title: "Append one row to the large log",
  maxRatio: 0.1,
  maxMebibytes: 200,
  async contenders(workspace) {
    const row = workspace.scratch("row.jsonl");
    await writeFile(row, '{"id":1,"price":1.5,"name":"a","part":7}\n');
    return changers(workspace, (table) => [deltactl("write", table, row), peer("append", table)]);
  },
};

const checkpoint: BenchCase = {
  name: "checkpoint",
  title: "Checkpoint the large log",
  maxRatio: 1,
  maxMebibytes: 600,
  contenders: (workspace) => changers(workspace, (table) => [deltactl("checkpoint", table), peer("checkpoint", table)]),
};

const commits: BenchCase = {
  name: "commits",
  title: "1,000 one-row commits from one handle",
  maxRatio: 0.5,
  hasFixedSize: true,
  figures: [
    {
      label: "Cost of the last 250 commits over the second 250",
      unit: "×",
      limit: 1.25,
      read: (output) => JSON.parse(output).growth,
    },
  ],
  async contenders(workspace) {
    const table = workspace.scratch("table");
    const common = {
      before: () => rm(table, { recursive: true, force: true }),
      answer: () => workspace.run(peer("state", table)),
    };
    return [
      {
        name: OURS,
        command: program("many-commits", table, "1000"),
        seconds: (output) => JSON.parse(output).seconds,
        ...common,
      },
      { name: "delta-rs", command: peer("commits", table, "1000"), seconds: Number, ...common },
    ];
  },
};

export const cases: BenchCase[] = [filteredFiles, longLog, append, checkpoint, commits];
