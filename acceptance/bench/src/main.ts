import { existsSync } from "node:fs";
import { readdir, writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import type { BenchCase } from "./case.js";
import { chart } from "./chart.js";
import { PYTHON } from "./commands.js";
import { updateDocs } from "./docs.js";
import { measure } from "./measure.js";
import { details, growth, summary } from "./report.js";
import { type CaseResult, loadResults, resultsPath, saveResults } from "./results.js";
import { withWorkspace } from "./workspace.js";

const USAGE = `usage: npm run bench -- [CASE...] [options]

  --scale N    size of the inputs, as a multiple of the normal size (default 1)
  --runs N     runs of each contender, of which the median counts (default 3)
  --no-peers   measure only this project
  --docs       write the saved results into docs/performance.md, and measure nothing
  --help       show this and the cases`;

async function loadCases(): Promise<BenchCase[]> {
  const folder = new URL("./cases/", import.meta.url);
  const files = (await readdir(folder)).filter((name) => name.endsWith(".js")).sort();
  const modules: { cases: BenchCase[] }[] = await Promise.all(files.map((name) => import(new URL(name, folder).href)));
  return modules.flatMap(({ cases }) => cases);
}

function choose(all: readonly BenchCase[], names: readonly string[], scale: number): BenchCase[] {
  const unknown = names.find((name) => !all.some((benchCase) => benchCase.name === name));
  if (unknown !== undefined) throw new Error(`There is no case ${unknown}. See --help.`);
  return all.filter(({ name, hasFixedSize }) =>
    names.length > 0 ? names.includes(name) : scale === 1 || !hasFixedSize,
  );
}

async function report(scale: number, fresh: readonly CaseResult[], all: readonly BenchCase[]): Promise<void> {
  const saved = await saveResults(
    scale,
    fresh,
    all.map(({ name }) => name),
  );
  await writeFile(resultsPath(scale).replace(/json$/, "svg"), chart(saved.cases));
  const normal = scale === 10 ? await loadResults(1) : undefined;
  console.log(`\n${normal ? growth(normal, { ...saved, cases: fresh }) : summary(fresh)}`);
  console.log(`Saved in ${resultsPath(scale)}, with a chart beside it.`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scale: { type: "string", default: "1" },
      runs: { type: "string", default: "3" },
      "no-peers": { type: "boolean" },
      docs: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const all = await loadCases();
  if (values.help)
    return console.log([USAGE, "", ...all.map(({ name, title }) => `  ${name.padEnd(24)} ${title}`)].join("\n"));
  if (values.docs) return updateDocs();
  const [scale, runs] = [Number(values.scale), Number(values.runs)];
  if (!(scale > 0 && Number.isInteger(runs) && runs > 0)) throw new Error("--scale and --runs take positive numbers.");
  if (!existsSync(PYTHON)) throw new Error("The peers are not installed. Run scripts/install-peers.sh.");
  const fresh: CaseResult[] = [];
  for (const benchCase of choose(all, positionals, scale)) {
    try {
      const result = await withWorkspace(scale, (workspace) =>
        measure(benchCase, workspace, { runs, withPeers: !values["no-peers"] }),
      );
      console.log(details(result));
      fresh.push(result);
    } catch (error) {
      fail(error, `${benchCase.name}: `);
    }
  }
  await report(scale, fresh, all);
}

function fail(error: unknown, prefix = ""): void {
  console.error(prefix + (error instanceof Error ? error.message : String(error)));
  process.exitCode = 1;
}

await main().catch(fail);
