import { readFile } from "node:fs/promises";
import { devNull } from "node:os";
import { type BenchCase, type Contender, OURS, type Workspace } from "./case.js";
import { python } from "./commands.js";
import type { CaseResult, Usage } from "./results.js";

/** Short work is repeated more often, since noise is a larger share of it. */
const SHORT_SECONDS = 0.5;
const SHORT_REPEATS = 3;

interface Run extends Usage {
  readonly output: string;
}

async function runOnce(contender: Contender, workspace: Workspace): Promise<Run> {
  await contender.before?.();
  const outputPath = contender.discardsOutput ? devNull : workspace.scratch("output");
  const usage: Usage = JSON.parse(await workspace.run(python("measure", outputPath, ...contender.command)));
  const output = (await readFile(outputPath, "utf8")).trim();
  return { ...usage, seconds: contender.seconds?.(output) ?? usage.seconds, output };
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs the contenders in turns, so that a change in the machine's load falls on all of them. */
export async function measure(
  benchCase: BenchCase,
  workspace: Workspace,
  options: { readonly runs: number; readonly withPeers: boolean },
): Promise<CaseResult> {
  const contenders = (await benchCase.contenders(workspace)).filter(({ name }) => options.withPeers || name === OURS);
  const runs = contenders.map((): Run[] => []);
  const answers: string[] = [];
  const rounds = (): number =>
    options.runs * (runs.flat().every(({ seconds }) => seconds < SHORT_SECONDS) ? SHORT_REPEATS : 1);
  for (let round = 1, total = options.runs; round <= total; round++) {
    for (const [index, contender] of contenders.entries()) {
      const run = await runOnce(contender, workspace);
      runs[index].push(run);
      if (round === 1) answers[index] = (await contender.answer?.(run.output)) ?? run.output;
    }
    if (round === 1) total = benchCase.runsOnce ? 1 : rounds();
  }
  if (new Set(answers).size > 1) {
    const each = contenders.map(({ name }, index) => `  ${name}: ${answers[index].slice(0, 500)}`);
    throw new Error(`The answers differ:\n${each.join("\n")}`);
  }
  const { name, title, maxRatio, maxMebibytes, memoryGrows, figures = [] } = benchCase;
  const ourRuns = runs[contenders.findIndex((contender) => contender.name === OURS)];
  return {
    ...{ name, title, maxRatio, maxMebibytes, memoryGrows, runs: ourRuns.length },
    contenders: contenders.map((contender, index) => ({
      name: contender.name,
      seconds: median(runs[index].map((run) => run.seconds)),
      cpuSeconds: median(runs[index].map((run) => run.cpuSeconds)),
      mebibytes: Math.max(...runs[index].map((run) => run.mebibytes)),
    })),
    figures: figures.map(({ read, ...figure }) => ({
      ...figure,
      value: median(ourRuns.map(({ output }) => read(output))),
    })),
  };
}
