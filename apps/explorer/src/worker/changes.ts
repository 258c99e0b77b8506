import {
  type AddFile,
  decodePath,
  isDeltaError,
  numRecordsOf,
  type RemoveFile,
  readCommit,
  type Snapshot,
} from "@delta-kernel/kernel";
import type { Changes, FileRow, Pair } from "../protocol.js";
import { fileRowOf } from "./file-report.js";
import { featuresOf, fieldRowsOf } from "./overview.js";

const FILES_SHOWN = 50;

/** What the commit that made `snapshot` did, from its actions and not from what its writer says of it. */
export async function changesOf(snapshot: Snapshot, signal: AbortSignal): Promise<Changes> {
  const adds: AddFile[] = [];
  const removes: RemoveFile[] = [];
  let isRedefined = false;
  for await (const actions of readCommit(snapshot.engine, snapshot.url, snapshot.version, { signal })) {
    for (const action of actions) {
      if (action.kind === "add") adds.push(action);
      else if (action.kind === "remove") removes.push(action);
      else isRedefined ||= action.kind === "metaData" || action.kind === "protocol";
    }
  }
  const previous = isRedefined || removes.length > 0 ? await versionBefore(snapshot, signal) : undefined;
  const [after, before] = [adds.map(fileRowOf), await removedFiles(removes, previous, signal)];
  const [addedPaths, removedPaths] = [after, before].map((files) => new Set(files.map(({ path }) => path)));
  const files = [
    ...after.map((file) => ({
      ...file,
      change: removedPaths.has(file.path) ? ("marked" as const) : ("added" as const),
    })),
    ...before.filter(({ path }) => !addedPaths.has(path)).map((file) => ({ ...file, change: "removed" as const })),
  ];
  const countOf = (kind: string): number => files.filter(({ change }) => change === kind).length;
  const net = (amountOf: (file: FileRow) => number): number =>
    after.reduce((sum, file) => sum + amountOf(file), 0) - before.reduce((sum, file) => sum + amountOf(file), 0);
  const netRows = net(({ rows = Number.NaN, deletedRows }) => rows - deletedRows);
  return {
    added: countOf("added"),
    removed: countOf("removed"),
    marked: countOf("marked"),
    netRows: Number.isNaN(netRows) ? undefined : netRows,
    netBytes: net(({ size }) => size),
    definition: isRedefined ? definitionChanges(previous, snapshot) : [],
    files: files.slice(0, FILES_SHOWN),
  };
}

async function versionBefore(snapshot: Snapshot, signal: AbortSignal): Promise<Snapshot | undefined> {
  if (snapshot.version === 0) return undefined;
  return snapshot.at({ version: snapshot.version - 1, signal }).catch((error: unknown) => {
    if (isDeltaError(error, "VERSION_EXPIRED")) return undefined;
    throw error;
  });
}

/** A remove need not say how large its file was, but the version before it knows. */
async function removedFiles(
  removes: readonly RemoveFile[],
  previous: Snapshot | undefined,
  signal: AbortSignal,
): Promise<FileRow[]> {
  const rows = new Map(
    removes.map((remove) => [decodePath(remove.path), fileRowOf({ ...remove, size: remove.size ?? 0 })]),
  );
  if (previous !== undefined && removes.some((remove) => numRecordsOf(remove) === undefined)) {
    for await (const file of previous.scan({ columns: [], signal }).files()) {
      if (rows.has(decodePath(file.path))) rows.set(decodePath(file.path), fileRowOf(file));
    }
  }
  return [...rows.values()];
}

function definitionChanges(before: Snapshot | undefined, after: Snapshot): string[] {
  if (before === undefined)
    return [after.version === 0 ? "Created the table." : "Changed the definition. The version before has expired."];
  const renames = renamesBetween(before, after);
  const columns = (snapshot: Snapshot, renamed?: ReadonlyMap<string, string>): Pair[] =>
    fieldRowsOf(snapshot).map(({ path, type, nullable }) => [
      renamed?.get(path) ?? path,
      nullable ? type : `${type} not null`,
    ]);
  const features = (snapshot: Snapshot): Pair[] => featuresOf(snapshot).map(({ name }) => [name, ""]);
  const partitions = (snapshot: Snapshot): Pair[] =>
    snapshot.partitionColumns.map((name) => [(snapshot === before && renames.get(name)) || name, ""]);
  return [
    ...[...renames].map(([from, to]) => `Renamed the column ${from} to ${to}.`),
    ...differences("column", columns(before, renames), columns(after)),
    ...differences("partition column", partitions(before), partitions(after)),
    ...differences("property", Object.entries(before.properties), Object.entries(after.properties)),
    ...differences("feature", features(before), features(after)),
  ];
}

/** Under column mapping, a renamed column keeps the name that the data files have for it. */
function renamesBetween(before: Snapshot, after: Snapshot): Map<string, string> {
  const old = fieldRowsOf(before);
  const pathOf = new Map(old.map(({ storedName, path }) => [storedName, path]));
  // The names that were in use before mapping was switched on can repeat in different structs.
  if (pathOf.size < old.length) return new Map();
  return new Map(
    fieldRowsOf(after).flatMap(({ storedName, path }) => {
      const former = storedName && pathOf.get(storedName);
      return former && former !== path ? [[former, path] as const] : [];
    }),
  );
}

function differences(noun: string, before: readonly Pair[], after: readonly Pair[]): string[] {
  const [old, now] = [new Map(before), new Map(after)];
  return [
    ...after.flatMap(([name, value]) => {
      if (!old.has(name)) return `Added the ${noun} ${name}${value && ` (${value})`}.`;
      return old.get(name) === value ? [] : `Changed the ${noun} ${name} from ${old.get(name)} to ${value}.`;
    }),
    ...before.filter(([name]) => !now.has(name)).map(([name]) => `Removed the ${noun} ${name}.`),
  ];
}
