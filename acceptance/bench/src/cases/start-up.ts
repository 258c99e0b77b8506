import { writeFile } from "node:fs/promises";
import { type BenchCase, type Command, type Contender, OURS } from "../case.js";
import { deltactl } from "../commands.js";

/** There is no answer to compare with that of an empty program, so ours is checked for a text that it must hold. */
function besideEmptyNode(command: Command, expected: string): Contender[] {
  return [
    { name: OURS, command, answer: (output) => (output.includes(expected) ? "" : output || "no output") },
    { name: "an empty Node process", command: [process.execPath, "--eval", ""] },
  ];
}

export const cases: BenchCase[] = [
  {
    name: "help",
    title: "`deltactl --help`",
    maxRatio: 2.5,
    hasFixedSize: true,
    contenders: async () => besideEmptyNode(deltactl("--help"), "describe"),
  },
  {
    name: "describe",
    title: "`deltactl describe` of a small table",
    maxRatio: 2.5,
    hasFixedSize: true,
    async contenders(workspace) {
      const [table, rows] = [workspace.scratch("table"), workspace.scratch("rows.csv")];
      await writeFile(rows, "id,city\n1,Lyon\n2,Oslo\n");
      for (let commit = 0; commit < 3; commit++) await workspace.run(deltactl("write", table, rows));
      return besideEmptyNode(deltactl("describe", table), "city");
    },
  },
];
