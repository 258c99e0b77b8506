import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { type AddFile, type Engine, Snapshot, systemEnvironment } from "@delta-kernel/kernel";
import { parseColumns } from "@delta-kernel/kernel/expressions";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { collect } from "@delta-kernel/kernel/toolkit";
import {
  type CommitResult,
  type NewTableMetadata,
  Transaction,
  type TransactionCommitOptions,
} from "@delta-kernel/kernel/transaction";

import { expect } from "vitest";

export const DAY = 86_400_000;
export const WRITE = { operation: "WRITE" };
export const STORED_VECTOR = {
  storageType: "u",
  pathOrInlineDv: "ab^-aqEH.-t@S}K{vb[*k^",
  offset: 1,
  sizeInBytes: 34,
  cardinality: 2,
} as const;

/** One line of a log file, as plain JSON. */
export type LogLine = Record<string, Record<string, unknown>>;

/** An add action for a file that need not exist. */
export function addFile(path: string, fields: Partial<AddFile> = {}): AddFile {
  const stats = '{"numRecords":10}';
  return { kind: "add", path, partitionValues: {}, size: 100, modificationTime: 1, dataChange: true, stats, ...fields };
}

/** A table in memory that has only a log, and a clock that moves when told to. */
export class LogTable {
  now = Date.UTC(2025, 0, 1);
  readonly fileSystem = new MemoryFileSystem({ now: () => this.now });
  readonly engine: Engine = createArrowEngine({
    fileSystem: this.fileSystem,
    environment: { ...systemEnvironment, now: () => this.now, sleep: async () => {} },
  });

  constructor(readonly url = "memory://tables/t/") {}

  static async create(
    columns = "id BIGINT, city STRING",
    definition: Partial<NewTableMetadata> = {},
    url?: string,
  ): Promise<LogTable> {
    const table = new LogTable(url);
    await table.define(columns, definition).commit({ operation: "CREATE TABLE" });
    return table;
  }

  define(columns: string, definition: Partial<NewTableMetadata> = {}): Transaction {
    return Transaction.create(this.engine, this.url, { schema: parseColumns(columns), ...definition });
  }

  load(version?: number): Promise<Snapshot> {
    return Snapshot.load(this.engine, this.url, { version });
  }

  async begin(): Promise<Transaction> {
    return Transaction.begin(this.engine, await this.load());
  }

  async commit(
    change: (transaction: Transaction) => unknown,
    options: Partial<TransactionCommitOptions> = {},
  ): Promise<CommitResult> {
    const transaction = await this.begin();
    await change(transaction);
    return transaction.commit({ ...WRITE, ...options });
  }

  append(...files: (string | AddFile)[]): Promise<CommitResult> {
    return this.commit((transaction) =>
      transaction.stage(files.map((file) => (typeof file === "string" ? addFile(file) : file))),
    );
  }

  remove(...files: AddFile[]): Promise<CommitResult> {
    return this.commit((transaction) => {
      transaction.markFilesRead(files);
      transaction.stage(files.map((file) => transaction.removalOf(file)));
    });
  }

  async files(version?: number): Promise<AddFile[]> {
    const files = await collect((await this.load(version)).scan().files());
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  async paths(version?: number): Promise<string[]> {
    return (await this.files(version)).map(({ path }) => path);
  }

  /** The URL of a log file, such as `logFile(3, "crc")`. */
  logFile(version: number, suffix = "json"): string {
    return `${this.url}_delta_log/${String(version).padStart(20, "0")}.${suffix}`;
  }

  /** The names in the log's directory, without their leading zeros. */
  async logNames(folder = ""): Promise<string[]> {
    const directory = `${this.url}_delta_log/${folder}`;
    const files = await collect(this.fileSystem.list(directory));
    return files.map(({ url }) => url.slice(directory.length).replace(/\b0+(?=\d+\.)/g, ""));
  }

  async text(url: string): Promise<string> {
    return new TextDecoder().decode(await this.fileSystem.read(url));
  }

  async lines(version: number, suffix = "json"): Promise<LogLine[]> {
    const text = await this.text(this.logFile(version, suffix));
    return text
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
  }

  /** The actions of one kind in a commit. */
  async actions(version: number, kind: string): Promise<Record<string, unknown>[]> {
    return (await this.lines(version)).flatMap((line) => line[kind] ?? []);
  }

  /** Writes a log file as another writer would. */
  async put(url: string, ...lines: object[]): Promise<void> {
    await this.fileSystem.write(
      url,
      new TextEncoder().encode(lines.map((line) => `${JSON.stringify(line)}\n`).join("")),
    );
  }
}

/** Matches a `DeltaError` by its code and, if given, a part of its message. */
export function failure(code: string, words = ""): object {
  return { code, message: expect.stringContaining(words) };
}

/** The error that a synchronous call throws. */
export function thrownBy(call: () => unknown): unknown {
  try {
    call();
  } catch (error) {
    return error;
  }
  return undefined;
}
