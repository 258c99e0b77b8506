// A history in which each version's rows follow from its number, so that any half-made commit shows.
import { createHash } from "node:crypto";

export const DEFINITION = {
  schema: "version INT, part INT, filler STRING",
  partitionBy: ["part"],
  properties: { "delta.checkpointInterval": "4", "delta.enableDeletionVectors": "true" },
};

/** @param {number} version */
function rowsWrittenBy(version) {
  const hash = createHash("shake256", { outputLength: (version % 9) * 700 });
  const filler = hash.update(String(version)).digest("base64");
  return [0, 0, 1, 2].map((part, index) => ({ version, part, filler: index === 0 ? filler : null }));
}

/**
 * Makes the table's next version: an overwrite, an append and a delete, in turn.
 * @param {import("@delta-kernel/table").DeltaTable} table
 */
export function step(table) {
  const version = table.version + 1;
  if (version % 3 === 0) return table.delete({ where: "filler IS NOT NULL" });
  return version % 3 === 1 ? table.overwrite(rowsWrittenBy(version)) : table.append(rowsWrittenBy(version));
}

/** @param {number} version */
export function expectedRows(version) {
  if (version === 0) return [];
  const first = version - ((version - 1) % 3);
  const rows = [first, first + 1].filter((written) => written <= version).flatMap(rowsWrittenBy);
  return describeRows(rows.filter(({ filler }) => version % 3 !== 0 || filler === null));
}

/** @param {readonly Record<string, unknown>[]} rows */
export function describeRows(rows) {
  return rows.map(({ version, part, filler }) => `${version} ${part} ${String(filler).slice(-8)}`).sort();
}
