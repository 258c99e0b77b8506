import { type CaseResult, fastestPeer, ours, type Results, ratioOf, type Usage } from "./results.js";

/** At ten times the size, time may grow this much, and memory may pass its limit by this factor. */
const MAX_TIME_GROWTH = 12;
const MEMORY_ALLOWANCE = 1.25;

const seconds = (value: number): string => `${value.toFixed(value < 0.1 ? 3 : value < 10 ? 2 : 1)} s`;
const usage = (used: Usage): string => `${seconds(used.seconds)}, ${Math.round(used.mebibytes)} MiB`;

export const times = (value: number): string => `${value.toFixed(2)} ×`;

/** A limit, marked if `value` passes it. */
function target(value: number | undefined, limit: number | undefined, unit: string): string[] {
  if (value === undefined || limit === undefined) return [];
  return [value <= limit ? `${limit} ${unit}` : `**${limit} ${unit}: missed**`];
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "";
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

/** Every contender of one case, for the terminal. */
export function details(result: CaseResult): string {
  const lines = result.contenders.map(
    (one) => `  ${one.name.padEnd(22)} ${usage(one).padEnd(20)} CPU ${seconds(one.cpuSeconds)}`,
  );
  return [result.title, ...lines].join("\n");
}

/** The results as Markdown tables. */
export function summary(cases: readonly CaseResult[]): string {
  const timed = cases.filter((result) => result.figures.length === 0 || fastestPeer(result));
  const comparisons = timed.map((result) => {
    const peer = fastestPeer(result);
    const ratio = ratioOf(result);
    const targets = [
      ...target(ratio, result.maxRatio, "×"),
      ...target(ours(result).mebibytes, result.maxMebibytes, "MiB"),
    ];
    const theirs = peer ? `${usage(peer)} (${peer.name})` : "";
    return [result.title, usage(ours(result)), theirs, ratio === undefined ? "" : times(ratio), targets.join(", ")];
  });
  const figures = cases.flatMap((result) =>
    result.figures.map(({ label, unit, limit, value }) => [
      label,
      `${value.toFixed(value < 10 ? 2 : 0)} ${unit}`,
      ...target(value, limit, unit),
    ]),
  );
  const tables = [
    table(["Work", "delta-kernel-ts", "Fastest peer", "Our time ÷ theirs", "Targets, at most"], comparisons),
    table(["Figure", "Measured", "Target, at most"], figures),
  ];
  return tables.filter(Boolean).join("\n");
}

/** How our time and memory change from the normal size to ten times that. */
export function growth(normal: Results, tenfold: Results): string {
  const rows = tenfold.cases.flatMap((large) => {
    const small = normal.cases.find(({ name }) => name === large.name);
    if (small === undefined) return [];
    const factor = ours(large).seconds / ours(small).seconds;
    const memoryLimit = large.memoryGrows || !large.maxMebibytes ? undefined : large.maxMebibytes * MEMORY_ALLOWANCE;
    const targets = [...target(factor, MAX_TIME_GROWTH, "×"), ...target(ours(large).mebibytes, memoryLimit, "MiB")];
    return [[large.title, usage(ours(large)), times(factor), targets.join(", ")]];
  });
  return table(["Work, at ten times the size", "delta-kernel-ts", "Growth in time", "Targets, at most"], rows);
}
