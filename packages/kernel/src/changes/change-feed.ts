import { mapConcurrently } from "../async/concurrency.js";
import type { Expression } from "../expressions/expression.js";
import { bindPredicate, toExpression } from "../expressions/index.js";
import { commitInfoOf, readListedCommit } from "../log/commits.js";
import type { LogFile } from "../log/names.js";
import { formatPartitionValue } from "../partitions/values.js";
import { invalidOption } from "../scan/errors.js";
import { type FileRead, FileReader, readFiles } from "../scan/file-reader.js";
import { planScan, taskMaker } from "../scan/plan.js";
import type { ScanOptions } from "../scan/scan.js";
import { FileFilter } from "../scan/skipping/file-filter.js";
import { filterFiles } from "../scan/skipping/might-match.js";
import { type StructType, types } from "../schema/types.js";
import type { TableLayout } from "../snapshot/layout.js";
import { checkCount } from "../snapshot/options.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { Batch } from "../vectors/vector.js";
import { type ChangedFile, changedFiles, dataChangesOf } from "./commit-changes.js";
import { notAnAppend } from "./errors.js";
import { CHANGE_TYPE, COMMIT_TIMESTAMP, COMMIT_VERSION, feedLayout, layoutOfRange } from "./layout.js";
import { type ChangeRange, type ResolvedRange, resolveRange } from "./range.js";

/** Which changes to read. `columns` and `where` may name the feed's three columns as well as the table's. */
export interface ChangesOptions extends ChangeRange, Omit<ScanOptions, "metadataColumns" | "skipping"> {
  /**
   * `feed` (the default) gives every change, and needs `delta.enableChangeDataFeed`. `appends` works on any table,
   * gives inserted rows alone, and fails at a commit that deletes or changes rows.
   */
  readonly mode?: "feed" | "appends";
  /** In the mode `appends`, passes over the whole of such a commit. */
  readonly skipChangeCommits?: boolean;
}

/** The changes of one commit. */
export interface VersionChanges {
  readonly version: number;
  /** Milliseconds since 1970. */
  readonly timestamp: number;
  readonly batches: AsyncIterable<Batch>;
}

/** The changes of a range of commits. Iterating it gives them in the order of their versions. */
export interface ChangeFeed extends AsyncIterable<Batch> {
  /** The table's columns, and then `_change_type`, `_commit_version` and `_commit_timestamp`, unless others were chosen. */
  readonly schema: StructType;
  readonly from: number;
  /** Below `from` if no commit lies between two times. */
  readonly to: number;
  /** The changes one commit at a time, with an entry also for a commit that changed no row. */
  versions(): AsyncIterable<VersionChanges>;
}

const COMMITS_IN_FLIGHT = 8;

/** Turns changed files into reads, leaving out those that cannot match. */
interface ReadPlanner {
  readonly schema: StructType;
  plan(files: readonly ChangedFile[]): Promise<FileRead[]>;
}

function readPlanner(
  { engine, url }: Snapshot,
  layout: TableLayout,
  options: ChangesOptions,
  predicate?: Expression,
): ReadPlanner {
  const reader = new FileReader(engine, planScan(layout, { columns: options.columns, predicate }));
  const filter = new FileFilter(engine, layout, predicate);
  const taskFor = taskMaker(url, layout);
  return {
    schema: reader.plan.schema,
    plan: async (files) => {
      // Statistics may leave out a file's deleted rows, which are the ones that `only` reads.
      const described = files.map(({ file, only }) => (only ? { ...file, stats: undefined } : file));
      const kept = predicate && (await filterFiles(filter, described));
      return files
        .filter((_, index) => kept?.[index] ?? true)
        .map(({ file, only }) => ({ reader, task: taskFor(file), only }));
    },
  };
}

class CommitRangeFeed implements ChangeFeed {
  readonly schema: StructType;
  readonly from: number;
  readonly to: number;
  private readonly planners: Readonly<Record<"data" | "cdc", ReadPlanner>>;

  constructor(
    private readonly range: ResolvedRange,
    table: TableLayout,
    private readonly options: ChangesOptions,
  ) {
    const { snapshot } = range;
    const [data, cdc] = [feedLayout(table, "data"), feedLayout(table, "cdc")];
    const now = snapshot.engine.environment.now();
    const predicate =
      options.where === undefined ? undefined : bindPredicate(toExpression(options.where), data.schema, { now });
    this.planners = {
      data: readPlanner(snapshot, data, options, predicate),
      cdc: readPlanner(snapshot, cdc, options, predicate),
    };
    this.schema = this.planners.data.schema;
    this.from = range.from;
    this.to = range.to;
  }

  [Symbol.asyncIterator](): AsyncIterator<Batch> {
    return readFiles(this.allReads(), this.options);
  }

  async *versions(): AsyncIterable<VersionChanges> {
    for await (const { version, timestamp, reads } of this.commits()) {
      yield { version, timestamp, batches: { [Symbol.asyncIterator]: () => readFiles(reads, this.options) } };
    }
  }

  private async *allReads(): AsyncGenerator<FileRead> {
    for await (const { reads } of this.commits()) yield* reads;
  }

  private commits(): AsyncIterable<PlannedCommit> {
    return mapConcurrently(this.range.commits, COMMITS_IN_FLIGHT, (commit) => this.plan(commit));
  }

  private async plan(commit: LogFile): Promise<PlannedCommit> {
    const { snapshot, timeline } = this.range;
    const { mode, skipChangeCommits, signal } = this.options;
    const { version } = commit;
    const actions = await readListedCommit(snapshot.log({ signal }), commit);
    const timestamp = timeline.timeFrom(commit, commitInfoOf(actions) ?? {});
    if (mode === "appends" && dataChangesOf(actions).removes.length > 0) {
      if (skipChangeCommits) return { version, timestamp, reads: [] };
      throw notAnAppend(version);
    }
    const relevant = mode === "appends" ? actions.filter(({ kind }) => kind !== "cdc") : actions;
    const time = formatPartitionValue(BigInt(timestamp) * 1000n, types.timestamp);
    const files = (await changedFiles(snapshot, version, relevant, { signal })).map((changed): ChangedFile => {
      const constants = { [CHANGE_TYPE]: changed.change, [COMMIT_VERSION]: String(version), [COMMIT_TIMESTAMP]: time };
      return {
        ...changed,
        file: { ...changed.file, partitionValues: { ...changed.file.partitionValues, ...constants } },
      };
    });
    return { version, timestamp, reads: await this.planners[files[0]?.change === "cdc" ? "cdc" : "data"].plan(files) };
  }
}

interface PlannedCommit extends Omit<VersionChanges, "batches"> {
  readonly reads: readonly FileRead[];
}

/** Finds and checks a range of commits. No data is read until the feed is iterated. */
export async function openChangeFeed(snapshot: Snapshot, options: ChangesOptions): Promise<ChangeFeed> {
  const { mode = "feed", limit } = options;
  if (mode !== "feed" && mode !== "appends") throw invalidOption("mode", '"feed" or "appends"', mode);
  checkCount("limit", limit);
  const range = await resolveRange(snapshot, options);
  return new CommitRangeFeed(range, await layoutOfRange(range, mode === "feed", options), options);
}
