import { DeltaError, isDeltaError, messageOf } from "@delta-kernel/kernel";
import { isConflict, type Transaction } from "@delta-kernel/kernel/transaction";
import { DeltaTable, type TableData, type WriteOptions } from "@delta-kernel/table";
import { errorAt } from "../errors.js";
import type { BadRecord } from "../rejects.js";
import type { Candidates, Portion } from "./backlog.js";
import { findBadRecords } from "./find-bad-records.js";
import type { SinkOptions } from "./sink-options.js";

/** How often a commit starts again because the table's schema or protocol changed under it. */
const MAX_RESTARTS = 5;

/**
 * The hash is stored as the version of a second application id, because those outlive the expiry of the log, and
 * need no table feature.
 */
const hashIdOf = (appId: string): string => `${appId}#sha256`;

/** Commits a sink's records, each portion together with the offset at which it ends. */
export class SinkWriter {
  rows = 0;
  dropped = 0;
  commits = 0;
  /** The offset in the table, which lags while there is no table to hold it. */
  private stored: number;

  private constructor(
    private readonly location: string | URL,
    private readonly options: SinkOptions,
    private table: DeltaTable | undefined,
    /** How much of the source has been dealt with. */
    public offset: number,
    /** The digest that was stored with the first offset, if any. */
    readonly storedHash: bigint | undefined,
  ) {
    this.stored = offset;
  }

  static async open(location: string | URL, options: SinkOptions): Promise<SinkWriter> {
    const { appId, schema, like } = options;
    const table =
      schema || like
        ? await DeltaTable.create(location, { ...options, mode: "ignore" })
        : await openIfThere(location, options);
    const offset = appId === undefined ? undefined : await table?.appVersion(appId, options);
    const hash = appId === undefined ? undefined : await table?.appVersion(hashIdOf(appId), options);
    return new SinkWriter(location, options, table, Number(offset ?? 0), hash);
  }

  get version(): number | undefined {
    return this.table?.version;
  }

  /** Fails the stream for bad records, or counts and reports them. */
  async reject(source: string, records: readonly BadRecord[]): Promise<void> {
    for (const { line, text, fault } of [...records].sort((a, b) => a.line - b.line)) {
      if (this.options.onError !== "drop")
        throw errorAt(source, line, { ...fault, remedy: `${fault.remedy} --on-error drop leaves such records out.` });
      this.dropped++;
      await this.options.onReject?.({ file: source, line, column: fault.column, reason: fault.problem, text });
    }
  }

  async commit(source: string, portion: Portion): Promise<void> {
    const reported = new Set<number>();
    const reject = async (records: readonly BadRecord[]): Promise<void> => {
      await this.reject(
        source,
        records.filter(({ line }) => !reported.has(line)),
      );
      for (const { line } of records) reported.add(line);
    };
    for (let restarts = 0; ; restarts++) {
      try {
        await this.commitGood(await portion.decode(this.table?.schema), portion, reject);
        break;
      } catch (error) {
        if (!isConflict(error) || isDeltaError(error, "CONCURRENT_TRANSACTION") || restarts === MAX_RESTARTS)
          throw error;
        this.table = await openIfThere(this.location, this.options);
      }
    }
    this.offset += portion.count;
    await this.compactIfDue();
  }

  /** Records are only tried one by one against the table's rules when a write has failed. */
  private async commitGood(
    candidates: Candidates,
    portion: Portion,
    reject: (records: readonly BadRecord[]) => Promise<void>,
  ): Promise<void> {
    const all = Array.from({ length: candidates.length }, (_, index) => index);
    await reject(candidates.bad);
    try {
      await this.write(candidates, all, portion);
    } catch (error) {
      const { good, bad } = await findBadRecords(error, candidates, this.table, this.options);
      await reject(bad);
      await this.write(candidates, good, portion);
    }
  }

  private async write(candidates: Candidates, picked: readonly number[], portion: Portion): Promise<void> {
    if (picked.length === 0 && (!this.table || this.options.appId === undefined)) return;
    const offset = this.offset + portion.count;
    const data: TableData = picked.length > 0 ? candidates.data(picked) : [];
    const options: WriteOptions = {
      ...this.options,
      beforeCommit: (transaction) => this.record(transaction, offset, portion.hash),
    };
    if (this.table) await this.table.append(data, options);
    else {
      const created = await DeltaTable.write(this.location, data, {
        ...this.options,
        beforeCommit: options.beforeCommit,
      });
      for (const notice of created.result.notices) this.options.onNotice?.(notice);
      this.table = created;
    }
    this.stored = offset;
    this.rows += picked.length;
    this.commits++;
    await this.options.onCommit?.({ version: this.table.version, rows: picked.length, offset });
  }

  /** A higher offset alone is not enough: a second sink with the same id may have written some of these records. */
  private async record(transaction: Transaction, offset: number, hash: bigint | undefined): Promise<void> {
    const { appId, resume } = this.options;
    if (appId === undefined) return;
    if (Number((await transaction.appVersion(appId)) ?? 0) !== this.stored) {
      throw new DeltaError(
        "CONCURRENT_TRANSACTION",
        `Another writer has committed as "${appId}".`,
        "Run one sink at a time for each application id.",
      );
    }
    transaction.setAppVersion(appId, BigInt(offset));
    if (hash !== undefined && !resume) transaction.setAppVersion(hashIdOf(appId), hash);
  }

  private async compactIfDue(): Promise<void> {
    const { compactEvery, signal, onNotice } = this.options;
    if (!this.table || compactEvery === undefined || this.commits % compactEvery !== 0) return;
    try {
      await this.table.optimize({ signal });
    } catch (error) {
      signal?.throwIfAborted();
      onNotice?.(`Compaction failed, and will be tried again: ${messageOf(error)}`);
    }
  }
}

async function openIfThere(
  location: string | URL,
  { engine, storage, signal }: SinkOptions,
): Promise<DeltaTable | undefined> {
  try {
    return await DeltaTable.open(location, { engine, storage, signal });
  } catch (error) {
    if (isDeltaError(error, "TABLE_NOT_FOUND")) return undefined;
    throw error;
  }
}
