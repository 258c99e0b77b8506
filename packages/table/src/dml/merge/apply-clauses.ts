import { type AddFile, RowSet } from "@delta-kernel/kernel";
import { type Expression, expr } from "@delta-kernel/kernel/expressions";
import { filterBatch, type Selection } from "@delta-kernel/kernel/vectors";
import type { BatchBuffer } from "../../spill/spill.js";
import type { EditContext, Editor, RowEdit } from "../editor.js";
import { candidateFiles } from "../find-rows.js";
import type { Destination } from "../output.js";
import { type FileRows, fileRowsReader } from "../rewrite.js";
import { addPositions, bareRows, selectIn } from "../row-sets.js";
import { columnsRead, type Rows, rowsWhere, unqualified } from "../scope.js";
import type { Matches } from "./matches.js";
import type { MergePlan, PlannedClause } from "./plan.js";

/** How many rows each clause has taken. */
export type ClauseCounts = Map<PlannedClause, number>;

/** The bound conditions of clauses. */
export function conditionsOf(clauses: readonly PlannedClause[]): Expression[] {
  return clauses.flatMap(({ condition }) => condition?.expression ?? []);
}

/** Applies the clauses for target rows to every file that they may concern. */
export async function changeTargetRows(
  context: EditContext,
  editor: Editor,
  plan: MergePlan,
  matches: Matches,
): Promise<ClauseCounts> {
  const clauses = [...plan.matched, ...plan.notMatchedBySource];
  const counts: ClauseCounts = new Map();
  const classify = rowClassifier(context, plan, matches);
  await editor.edit(filesToVisit(context, plan, matches), async (file) =>
    (await classify(file)).map((rows, index): RowEdit => {
      const clause = clauses[index];
      counts.set(clause, (counts.get(clause) ?? 0) + rows.size);
      const sourceAt = index < plan.matched.length ? matches.sourceReader(file) : undefined;
      return { rows, update: clause.maker, sourceAt };
    }),
  );
  return counts;
}

/** Applies the insert clauses to the source rows that matched nothing, and counts the new rows. */
export async function insertRows(
  unmatched: BatchBuffer,
  clauses: readonly PlannedClause[],
  destination: Destination,
  { writesChanges, signal }: { writesChanges: boolean; signal?: AbortSignal },
): Promise<number> {
  let count = 0;
  for await (const batch of unmatched.read()) {
    signal?.throwIfAborted();
    const selections = await firstApplicable(clauses, { length: batch.length, source: batch });
    for (const [index, { maker }] of clauses.entries()) {
      const source = filterBatch(batch, selections[index]);
      if (source.length === 0 || !maker) continue;
      const rows = await destination.prepare(await maker.make({ length: source.length, source }));
      await destination.write(rows);
      if (writesChanges) await destination.writeChanges(rows, "insert");
      count += rows.length;
    }
  }
  return count;
}

/** A row without a match can be in any file, so only those clauses' own conditions can rule files out for them. */
async function* filesToVisit(context: EditContext, plan: MergePlan, matches: Matches): AsyncGenerator<AddFile> {
  const matched = plan.matched.length > 0 ? matches.files() : [];
  yield* matched;
  if (plan.notMatchedBySource.length === 0) return;
  const visited = new Set(matched.map(({ path }) => path));
  const conditions = conditionsOf(plan.notMatchedBySource).map(unqualified);
  const where = conditions.length === plan.notMatchedBySource.length ? expr.any(conditions) : undefined;
  for await (const file of candidateFiles(context, where)) if (!visited.has(file.path)) yield file;
}

/** Gives the rows of a file that each matched clause takes, and then each clause for rows without a match. */
function rowClassifier(
  { snapshot, options }: EditContext,
  { matched, notMatchedBySource }: MergePlan,
  matches: Matches,
): (file: AddFile) => Promise<RowSet[]> {
  const columns = columnsRead(conditionsOf([...matched, ...notMatchedBySource]), "target");
  const needsFile = columns.size > 0 || notMatchedBySource.length > 0;
  if (!needsFile && !matched[0].condition) return async (file) => [matches.rowsOf(file)];
  const read = fileRowsReader(snapshot, { columns, signal: options.signal });
  const readsSource = columnsRead(conditionsOf(matched), "source").size > 0;
  return async (file) => {
    const matchedRows = matches.rowsOf(file);
    const sourceAt = readsSource ? matches.sourceReader(file) : undefined;
    const [withMatch, without] = [matched, notMatchedBySource].map((clauses) => clauses.map(() => new RowSet()));
    for await (const rows of needsFile ? read([file]) : bareRows(matchedRows)) {
      if (matched.length > 0) await sortInto(withMatch, matched, selectIn(rows, matchedRows, true), sourceAt);
      if (without.length > 0) await sortInto(without, notMatchedBySource, selectIn(rows, matchedRows, false));
    }
    return [...withMatch, ...without];
  };
}

async function sortInto(
  sets: readonly RowSet[],
  clauses: readonly PlannedClause[],
  rows: FileRows | undefined,
  sourceAt?: RowEdit["sourceAt"],
): Promise<void> {
  if (!rows) return;
  const { batch, positions } = rows;
  const selections = await firstApplicable(clauses, {
    length: batch.length,
    target: batch,
    source: await sourceAt?.(positions),
  });
  for (const [index, set] of sets.entries()) addPositions(set, positions, selections[index]);
}

/** For each clause, the rows for which it is the first whose condition holds. */
async function firstApplicable(clauses: readonly PlannedClause[], rows: Rows): Promise<Selection[]> {
  const selections: Selection[] = [];
  let open = new Uint8Array(rows.length).fill(1);
  for (const { condition } of clauses) {
    const taken = condition ? await rowsWhere(condition, rows, open) : open;
    selections.push(taken);
    open = open.map((bit, row) => bit ^ taken[row]);
  }
  return selections;
}
