import type { Action } from "../actions/actions.js";
import { collect, mapConcurrently } from "../async/concurrency.js";
import type { DeltaError } from "../errors/delta-error.js";
import { checkReadable } from "../features/reader-check.js";
import { parseJson } from "../json/parse.js";
import { readChecksum } from "../log/checksum.js";
import { readCommit } from "../log/commits.js";
import { readLogBytes } from "../log/lines.js";
import { commitUrl, type LogFile, type TableLog } from "../log/names.js";
import { type Checkpoint, completeCheckpoints } from "../log/segment.js";
import { parseSchemaString } from "../schema/from-json.js";
import { decodeUtf8 } from "../text/utf8.js";
import { asDamage, type TableProblem, type VerifyOptions } from "./report.js";
import { type Lifetime, ReplayedState } from "./state.js";

const CONCURRENT_READS = 16;

/** The log files of one version. */
interface VersionFiles {
  readonly version: number;
  readonly files: readonly LogFile[];
}

/** Replays a log from its start, and compares each checkpoint and checksum with what the commits say. */
export class LogAudit {
  readonly problems: TableProblem[] = [];
  /** The versions that a reader would see correctly, in order. */
  readonly soundVersions: number[] = [];
  readonly counts = { numCommits: 0, numCheckpoints: 0, numChecksums: 0 };

  readonly #log: TableLog;
  readonly #states: ReplayedState[] = [];
  /** `undefined` from a gap or a damaged commit until the next checkpoint. */
  #state: ReplayedState | undefined;
  /** Whether readers start from a checkpoint that contradicts the commits. */
  #misled = false;

  constructor(log: TableLog) {
    this.#log = log;
  }

  get lifetimes(): Lifetime[] {
    return this.#states.flatMap((state) => state.lifetimes);
  }

  async run(listed: readonly LogFile[], { onProgress }: VerifyOptions): Promise<void> {
    const versions = byVersion(listed.filter(({ kind }) => kind !== "compaction"));
    const isWhole = (entry: VersionFiles): boolean => completeCheckpoints(entry.files).length > 0;
    // Expiry may leave commits from before the oldest checkpoint, which no version needs.
    const start =
      versions[0].version === 0 && versions[0].files.some(({ kind }) => kind === "commit")
        ? 0
        : versions.findIndex(isWhole);
    let next = start < 0 ? 0 : versions[start].version;
    if (next === 0) this.#begin(new ReplayedState());
    const load = async (entry: VersionFiles): Promise<VersionFiles & { commit?: Action[][] | DeltaError }> => {
      if (!entry.files.some(({ kind }) => kind === "commit")) return entry;
      const { engine, tableUrl, signal } = this.#log;
      return {
        ...entry,
        commit: await collect(readCommit(engine, tableUrl, entry.version, { signal })).catch(asDamage),
      };
    };
    for await (const { version, files, commit } of mapConcurrently(
      versions.slice(Math.max(start, 0)),
      CONCURRENT_READS,
      load,
    )) {
      const isFirst = version === versions[start]?.version;
      if (version > next || (!commit && !isFirst)) this.#missing(next, commit ? version - 1 : version);
      if (commit) this.#applyCommit(version, commit);
      for (const checkpoint of completeCheckpoints(files)) await this.#checkCheckpoint(checkpoint);
      this.#reportIncomplete(files);
      if ((await this.#checkChecksum(files)) && this.#state && !this.#misled) this.soundVersions.push(version);
      next = version + 1;
      onProgress?.({ phase: "checking the log", files: this.counts.numCommits });
    }
  }

  #begin(state: ReplayedState): void {
    this.#state = state;
    this.#states.push(state);
  }

  #lose(problem: TableProblem): void {
    this.problems.push(problem);
    this.#state?.endAt(problem.version);
    this.#state = undefined;
  }

  #missing(first: number, last: number): void {
    const message = first === last ? `Commit ${first} is missing.` : `Commits ${first} to ${last} are missing.`;
    this.#lose({ kind: "missingCommit", version: first, file: commitUrl(this.#log.tableUrl, first), message });
  }

  #applyCommit(version: number, commit: Action[][] | DeltaError): void {
    this.counts.numCommits++;
    const file = commitUrl(this.#log.tableUrl, version);
    try {
      if (!Array.isArray(commit)) throw commit;
      for (const actions of commit) {
        for (const action of actions) if (action.kind === "metaData") parseSchemaString(action.schemaString);
        this.#state?.apply(actions, version);
      }
    } catch (error) {
      this.#lose({ kind: "corruptCommit", version, file, message: asDamage(error).problem });
    }
    if (this.#state?.protocol && this.#state.metadata) checkReadable(this.#state.protocol, this.#log.tableUrl);
    else if (this.#state)
      this.#lose({ kind: "corruptCommit", version, file, message: `Version ${version} lacks a protocol or metadata.` });
  }

  async #checkCheckpoint(checkpoint: Checkpoint): Promise<void> {
    this.counts.numCheckpoints++;
    const { version } = checkpoint;
    const file = checkpoint.parts[0].url;
    const recorded = await ReplayedState.ofCheckpoint(this.#log, checkpoint).catch(asDamage);
    if (!(recorded instanceof ReplayedState) || !recorded.protocol || !recorded.metadata) {
      const message =
        recorded instanceof ReplayedState ? `The checkpoint ${file} lacks a protocol or metadata.` : recorded.problem;
      this.problems.push({ kind: "corruptCheckpoint", version, file, message });
      return;
    }
    checkReadable(recorded.protocol, this.#log.tableUrl);
    const difference = this.#state?.differenceFrom(recorded);
    if (!this.#state) this.#begin(recorded);
    this.#misled = difference !== undefined;
    if (!difference) return;
    const message = `The checkpoint of version ${version} disagrees with the commits: ${difference}.`;
    this.problems.push({ kind: "checkpointMismatch", version, file, message });
  }

  #reportIncomplete(files: readonly LogFile[]): void {
    const part = files.find(({ kind }) => kind === "checkpoint");
    if (!part || completeCheckpoints(files).length > 0) return;
    const message = `The checkpoint of version ${part.version} is empty or lacks a part, so readers pass over it.`;
    this.problems.push({ kind: "corruptCheckpoint", version: part.version, file: part.url, message });
  }

  /** Resolves to `false` if the checksum contradicts the log, which may then have lost actions. */
  async #checkChecksum(files: readonly LogFile[]): Promise<boolean> {
    const file = files.find(({ kind }) => kind === "checksum");
    if (!file || !this.#state) return true;
    this.counts.numChecksums++;
    const { version, url } = file;
    const checksum = await readChecksum(this.#log, file);
    // Old writers left out the metadata and protocol, which makes a checksum useless but not damaged.
    if (!checksum && !(await isJson(this.#log, file))) {
      this.problems.push({
        kind: "corruptChecksum",
        version,
        file: url,
        message: `The checksum of version ${version} is not JSON.`,
      });
    }
    const difference = checksum && this.#state.differenceFromChecksum(checksum);
    if (!difference) return true;
    const message = `The checksum of version ${version} disagrees with the log: ${difference}.`;
    this.problems.push({ kind: "checksumMismatch", version, file: url, message });
    return false;
  }
}

function byVersion(files: readonly LogFile[]): VersionFiles[] {
  const groups = new Map<number, LogFile[]>();
  for (const file of files) groups.set(file.version, [...(groups.get(file.version) ?? []), file]);
  return [...groups].map(([version, group]) => ({ version, files: group })).sort((a, b) => a.version - b.version);
}

async function isJson(log: TableLog, file: LogFile): Promise<boolean> {
  try {
    parseJson(decodeUtf8(await readLogBytes(log, file)));
    return true;
  } catch (error) {
    asDamage(error);
    return false;
  }
}
