/** A change to the table. Its `id` goes into the commit, so that the log can be compared with what callers were told. */
export type Change = { readonly id: string; readonly batch: number; readonly kind: "append" | "increment" | "delete" };

/** What a caller was told: the commit's version, that nothing was committed, or that nobody knows. */
export type Outcome = number | "failed" | "unknown";

export interface History {
  readonly changes: { readonly change: Change; readonly outcome: Outcome }[];
  readonly reads: { readonly version: number; readonly rows: readonly string[]; readonly notBefore: number }[];
}

/** Each batch has a row in each of these partitions, so every commit touches several files. */
export const PARTS = [0, 1];

export function rowText(batch: unknown, part: unknown, count: unknown): string {
  return `${batch}/${part}=${count}`;
}

/** Every way in which the history and the stored commits break a promise. */
export function violationsOf(history: History, commits: readonly { version: number; text: string }[]): string[] {
  const violations: string[] = [];
  const stored = commits.map(({ version, text }) => ({ version, id: /"userMetadata":"([^"]*)"/.exec(text)?.[1] }));
  const idAt = new Map(stored.map(({ version, id }) => [version, id]));
  if (stored.some(({ version }, index) => version !== index)) violations.push("a version was skipped or stored twice");
  for (const { change, outcome } of history.changes) {
    const versions = [...idAt].filter(([, id]) => id === change.id).map(([version]) => version);
    if (versions.length > 1) violations.push(`${change.id} was applied twice, in ${versions}`);
    if (outcome === "failed" && versions.length > 0)
      violations.push(`${change.id} was said to fail, but is in ${versions}`);
    if (typeof outcome === "number" && idAt.get(outcome) !== change.id)
      violations.push(`${change.id} was acknowledged as ${outcome}, and lost`);
  }
  const changeById = new Map(history.changes.map(({ change }) => [change.id, change]));
  for (const { version, rows, notBefore } of history.reads) {
    const changes = Array.from({ length: version + 1 }, (_, earlier) => changeById.get(idAt.get(earlier) ?? ""));
    const expected = rowsAfter(changes.filter((change) => change !== undefined));
    if (rows.toSorted().join() !== expected.join())
      violations.push(`version ${version} was read as [${rows.toSorted()}], not [${expected}]`);
    if (version < notBefore) violations.push(`a read gave version ${version} after ${notBefore} was acknowledged`);
  }
  return violations;
}

function rowsAfter(changes: readonly Change[]): string[] {
  const counts = new Map<number, number>();
  for (const { kind, batch } of changes) {
    const count = counts.get(batch);
    if (kind === "append") counts.set(batch, 0);
    else if (kind === "delete") counts.delete(batch);
    else if (count !== undefined) counts.set(batch, count + 1);
  }
  return [...counts].flatMap(([batch, count]) => PARTS.map((part) => rowText(batch, part, count))).sort();
}
