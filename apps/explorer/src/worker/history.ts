import type { HistoryEntry, JsonValue, Snapshot } from "@delta-kernel/kernel";
import { isJsonObject, stringifyJson } from "@delta-kernel/kernel/toolkit";
import { counted, formatCount, shortened } from "../format.js";
import type { Commit, Pair } from "../protocol.js";
import type { Call } from "./session.js";

const TEXT_LENGTH = 2000;

/** The metrics that say most about a commit, as Spark names them. delta-rs has the same names in snake case. */
const HEADLINES: readonly (readonly [metric: string, noun: string, verb: string])[] = [
  ["numtargetrowsinserted", "row", "inserted"],
  ["numtargetrowsupdated", "row", "updated"],
  ["numtargetrowsdeleted", "row", "deleted"],
  ["numdeletedrows", "row", "deleted"],
  ["numupdatedrows", "row", "updated"],
];
const FALLBACKS: typeof HEADLINES = [
  ["numoutputrows", "row", "written"],
  ["numaddedrows", "row", "written"],
  ["numremovedfiles", "file", "replaced"],
];

export async function historyOf(
  latest: Snapshot,
  limit: number,
  { signal, report }: Call<readonly Commit[]>,
): Promise<Commit[]> {
  const commits: Commit[] = [];
  const expected = Math.min(limit, latest.version + 1);
  for await (const entry of latest.history({ limit, signal })) {
    if (commits.push(commitOf(entry)) % 20 === 0)
      report({ text: `Read ${formatCount(commits.length)} commits`, fraction: commits.length / expected });
  }
  return commits;
}

function commitOf({ version, timestamp, commitInfo }: HistoryEntry): Commit {
  const { operation, operationParameters, operationMetrics, engineInfo, userName, userMetadata } = commitInfo;
  const metrics = pairsOf(operationMetrics);
  const provenance = pairsOf({ writer: engineInfo ?? null, user: userName ?? null, note: userMetadata ?? null });
  return {
    version,
    timestamp,
    operation: typeof operation === "string" ? shortened(operation, 60) : "Unnamed commit",
    summary: summaryOf(metrics, HEADLINES) || summaryOf(metrics, FALLBACKS),
    parameters: [...pairsOf(operationParameters), ...provenance],
    metrics,
  };
}

function summaryOf(metrics: readonly Pair[], headlines: typeof HEADLINES): string {
  const counts = new Map(metrics.map(([name, value]) => [name.replaceAll("_", "").toLowerCase(), Number(value)]));
  return headlines
    .flatMap(([metric, noun, verb]) => (counts.get(metric) ? `${counted(counts.get(metric) ?? 0, noun)} ${verb}` : []))
    .join(", ");
}

function pairsOf(value: JsonValue | undefined): Pair[] {
  if (value === undefined || !isJsonObject(value)) return [];
  return Object.entries(value)
    .filter(([, item]) => item !== null && item !== undefined)
    .map(([name, item]) => [name, shortened(typeof item === "string" ? item : stringifyJson(item), TEXT_LENGTH)]);
}
