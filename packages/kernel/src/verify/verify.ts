import { mapConcurrently } from "../async/concurrency.js";
import { deletionVectorUrl, readDeletionVector } from "../deletion-vectors/storage.js";
import type { Engine } from "../engine/engine.js";
import { tableNotFound } from "../log/errors.js";
import { listLog } from "../log/listing.js";
import type { TableLog } from "../log/names.js";
import { completeCheckpoints, latestVersion } from "../log/segment.js";
import { directoryUrl, resolvePath } from "../paths/log-paths.js";
import { checkCount } from "../snapshot/options.js";
import { LogAudit } from "./log-audit.js";
import { asDamage, type TableProblem, type VerifyOptions, type VerifyReport } from "./report.js";
import type { Lifetime } from "./state.js";

const CONCURRENT_CHECKS = 32;

type FileProblem = Omit<TableProblem, "version">;

/**
 * Checks that a table's log has no gaps, that its checkpoints and checksums agree with it, and that every live file
 * and deletion vector exists with its size. It changes nothing, and works on tables too damaged to open.
 */
export async function verifyTable(
  engine: Engine,
  tableUrl: string,
  options: VerifyOptions = {},
): Promise<VerifyReport> {
  const { from = 0, signal } = options;
  checkCount("from", from);
  const log = { engine, tableUrl: directoryUrl(tableUrl), signal };
  const listed = await listLog(engine, log.tableUrl, { signal });
  const version = latestVersion(listed.filter(({ kind }) => kind !== "compaction"));
  if (version === undefined) throw tableNotFound(log.tableUrl);
  const start =
    from > 0 ? (completeCheckpoints(listed).findLast((checkpoint) => checkpoint.version <= from)?.version ?? 0) : 0;
  const audit = new LogAudit(log);
  await audit.run(
    listed.filter((file) => file.version >= start),
    options,
  );

  const { lifetimes } = audit;
  const verdicts = new Map<Lifetime, FileProblem | undefined>();
  const damagedAt = async (at: number): Promise<Lifetime[]> => {
    const live = lifetimes.filter((file) => file.from <= at && at < file.until);
    const check = async (file: Lifetime): Promise<unknown> => verdicts.set(file, await checkFile(log, file, options));
    for await (const _ of mapConcurrently(
      live.filter((file) => !verdicts.has(file)),
      CONCURRENT_CHECKS,
      check,
    )) {
      options.onProgress?.({ phase: "checking files", files: verdicts.size });
    }
    return live.filter((file) => verdicts.get(file));
  };
  // Files of older versions may have been vacuumed, so only the latest one's are problems.
  const fileProblems = (await damagedAt(version)).flatMap((file) => verdicts.get(file) ?? []);
  const numFiles = verdicts.size;
  const problems = [...audit.problems, ...fileProblems.map((problem) => ({ ...problem, version }))];
  const newestWholeVersion = await newestWhole(audit.soundVersions, damagedAt);
  return { ok: problems.length === 0, version, newestWholeVersion, problems, metrics: { ...audit.counts, numFiles } };
}

async function newestWhole(
  versions: readonly number[],
  damagedAt: (version: number) => Promise<Lifetime[]>,
): Promise<number | undefined> {
  let limit = Number.POSITIVE_INFINITY;
  for (const version of versions.toReversed()) {
    if (version >= limit) continue;
    const damaged = await damagedAt(version);
    if (damaged.length === 0) return version;
    limit = damaged.reduce((least, file) => Math.min(least, file.from), limit);
  }
  return undefined;
}

async function checkFile(
  { engine, tableUrl, signal }: TableLog,
  live: Lifetime,
  { footers }: VerifyOptions,
): Promise<FileProblem | undefined> {
  const file = resolvePath(tableUrl, live.path);
  const found = await engine.fileSystem.stat(file, { signal });
  if (!found) return { kind: "missingFile", file, message: `The data file ${file} is missing.` };
  if (found.size !== live.size) {
    return {
      kind: "wrongFileSize",
      file,
      message: `The data file ${file} has ${found.size} bytes where the log says ${live.size}.`,
    };
  }
  const described = footers ? await engine.parquet.describe(found, { signal }).catch(asDamage) : undefined;
  if (described instanceof Error) return { kind: "corruptFile", file, message: described.problem };
  if (described && described.numRecords !== (live.numRecords ?? described.numRecords)) {
    return {
      kind: "corruptFile",
      file,
      message: `The data file ${file} has ${described.numRecords} rows where the log says ${live.numRecords}.`,
    };
  }
  if (!live.deletionVector) return undefined;
  let vector = file;
  try {
    vector = deletionVectorUrl(tableUrl, live.deletionVector) ?? file;
    await readDeletionVector(engine, tableUrl, live.deletionVector, { signal });
    return undefined;
  } catch (error) {
    return { kind: "badDeletionVector", file: vector, message: asDamage(error).problem };
  }
}
