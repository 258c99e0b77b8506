import { type BenchCase, type Contender, OURS } from "../case.js";
import { program, python } from "../commands.js";
import { QUERIES, TABLES, tpchTables } from "../tpch.js";

const reported: Pick<Contender, "answer" | "seconds"> = {
  answer: (output) => JSON.stringify(JSON.parse(output).rows),
  seconds: (output) => JSON.parse(output).seconds,
};

function ratioToBareFiles(output: string): number {
  const { seconds, bareSeconds } = JSON.parse(output);
  return Math.round((100 * seconds) / bareSeconds) / 100;
}

export const cases: BenchCase[] = [false, true].flatMap((deletes) =>
  Object.entries(QUERIES).map(([number, query]) => ({
    name: `tpch-${number}${deletes ? "-deleted" : ""}`,
    title: `TPC-H-style query ${number}, warm${deletes ? ", 1% of rows deleted" : ""}`,
    maxRatio: 1,
    hasFixedSize: true,
    figures: [
      {
        label: `TPC-H-style query ${number}${deletes ? ", 1% deleted," : ""} against DuckDB on the bare files`,
        unit: "×",
        limit: 1.2,
        read: ratioToBareFiles,
      },
    ],
    async contenders(workspace) {
      const directory = await tpchTables(workspace, deletes);
      return [
        { name: OURS, command: program("tpch", directory, query), ...reported },
        { name: "DuckDB", command: python("tpch_extension", directory, query, ...TABLES), ...reported },
      ];
    },
  })),
);
