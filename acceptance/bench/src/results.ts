import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { type BenchCase, type Figure, OURS } from "./case.js";
import { BENCH_DIRECTORY } from "./workspace.js";

export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly mebibytes: number;
}

export interface ContenderResult extends Usage {
  readonly name: string;
}

export interface CaseResult extends Pick<BenchCase, "name" | "title" | "maxRatio" | "maxMebibytes" | "memoryGrows"> {
  readonly runs: number;
  readonly contenders: readonly ContenderResult[];
  readonly figures: readonly (Omit<Figure, "read"> & { readonly value: number })[];
}

/** The latest result of each case at one scale. */
export interface Results {
  readonly formatVersion: 1;
  readonly scale: number;
  readonly machine: string;
  readonly cases: readonly CaseResult[];
}

export function ours({ contenders }: CaseResult): ContenderResult {
  return contenders.filter(({ name }) => name === OURS)[0];
}

export function fastestPeer({ contenders }: CaseResult): ContenderResult | undefined {
  return contenders.filter(({ name }) => name !== OURS).sort((left, right) => left.seconds - right.seconds)[0];
}

export function ratioOf(result: CaseResult): number | undefined {
  const peer = fastestPeer(result);
  return peer && ours(result).seconds / peer.seconds;
}

export const resultsPath = (scale: number): string => join(BENCH_DIRECTORY, `results-x${scale}.json`);

export async function loadResults(scale: number): Promise<Results | undefined> {
  return existsSync(resultsPath(scale)) ? JSON.parse(await readFile(resultsPath(scale), "utf8")) : undefined;
}

/** Saves new results beside those of the cases that did not run, in the order of `names`. */
export async function saveResults(
  scale: number,
  fresh: readonly CaseResult[],
  names: readonly string[],
): Promise<Results> {
  const known = [...fresh, ...((await loadResults(scale))?.cases ?? [])];
  const cases = names.flatMap((name) => known.find((result) => result.name === name) ?? []);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${memory}, ${type()}, Node ${process.versions.node}`;
  const results: Results = { formatVersion: 1, scale, machine, cases };
  await writeFile(resultsPath(scale), `${JSON.stringify(results, null, 2)}\n`);
  return results;
}
