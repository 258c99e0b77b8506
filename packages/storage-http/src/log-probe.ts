import { type FileInfo, type FileSystem, isDeltaError, type ListOptions } from "@delta-kernel/kernel";
import { storageFailed } from "@delta-kernel/kernel/storage";
import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";

/** One round finds a checkpoint's commit, the ten after it, and that there is no more. */
const FIRST_WINDOW = 12;
const LARGEST_WINDOW = 48;
/** Writers checkpoint at multiples of their interval, which is 10 or 100 unless a table says otherwise. */
const USUAL_INTERVAL = 10;
const DIGITS = 20;
const CHECKPOINT = "checkpoint.parquet";

type Reader = Pick<FileSystem, "stat" | "read">;

interface ProbedVersion {
  readonly version: number;
  readonly commit: FileInfo | undefined;
  readonly checkpoint: FileInfo | undefined;
  /** Whether the server was asked for this version's checkpoint. */
  readonly isAsked: boolean;
}

/**
 * Lists a Delta log by asking for the names that it could hold, a window of versions at a time. It finds commits and
 * single-file checkpoints; the kernel itself asks for any other checkpoint that `_last_checkpoint` names.
 */
export async function* probeLog(reader: Reader, directory: string, options: ListOptions): AsyncIterable<FileInfo> {
  const { from = "", signal } = options;
  const start = Number(/^\d*/.exec(from)?.[0].slice(0, DIGITS).padEnd(DIGITS, "0"));
  if (!Number.isSafeInteger(start) || from >= ":") return;
  for await (const file of new LogProbe(reader, directory, signal).filesFrom(start)) {
    if (file.url.slice(directory.length) >= from) yield file;
  }
}

class LogProbe {
  readonly #reader: Reader;
  readonly #directory: string;
  readonly #signal: AbortSignal | undefined;

  constructor(reader: Reader, directory: string, signal: AbortSignal | undefined) {
    this.#reader = reader;
    this.#directory = directory;
    this.#signal = signal;
  }

  async *filesFrom(start: number): AsyncIterable<FileInfo> {
    const lastCheckpoint = this.#lastCheckpoint();
    for (let first = start, size = FIRST_WINDOW; ; ) {
      const [hint, window] = await Promise.all([lastCheckpoint, this.#window(first, size)]);
      yield* await this.#filesOf(window, hint);
      first += size;
      if (window.at(-1)?.commit !== undefined) {
        if (size === LARGEST_WINDOW / 2) await this.#refuseEndlessLog();
        size = Math.min(size * 2, LARGEST_WINDOW);
      } else if (hint !== undefined && hint >= first) {
        first = await this.#oldestCommit(first, hint);
        size = FIRST_WINDOW;
      } else {
        return;
      }
    }
  }

  #window(first: number, size: number): Promise<ProbedVersion[]> {
    return Promise.all(
      Array.from({ length: size }, async (_, index) => {
        const version = first + index;
        const isAsked = version > 0 && (index === 0 || version % USUAL_INTERVAL === 0);
        const [commit, checkpoint] = await Promise.all([
          this.#stat(version, "json"),
          isAsked ? this.#stat(version, CHECKPOINT) : undefined,
        ]);
        return { version, commit, checkpoint, isAsked };
      }),
    );
  }

  /** A checkpoint is also to be expected where the hint says, and where the log resumes after an expired part. */
  async #filesOf(window: readonly ProbedVersion[], hint: number | undefined): Promise<FileInfo[]> {
    const files = await Promise.all(
      window.map(async ({ version, commit, checkpoint, isAsked }, index) => {
        const resumes = index > 0 && commit !== undefined && window[index - 1].commit === undefined;
        return [!isAsked && (resumes || version === hint) ? await this.#stat(version, CHECKPOINT) : checkpoint, commit];
      }),
    );
    return files.flat().filter((file) => file !== undefined);
  }

  /** The first version from `low` up to `high` that has a commit, given that expiry deletes the oldest first. */
  async #oldestCommit(low: number, high: number): Promise<number> {
    if (low >= high) return high;
    const step = Math.ceil((high - low) / FIRST_WINDOW);
    const versions = Array.from({ length: Math.ceil((high - low) / step) }, (_, index) => low + index * step);
    const index = (await Promise.all(versions.map((version) => this.#stat(version, "json")))).findIndex(Boolean);
    if (index === 0) return low;
    return this.#oldestCommit(versions[(index < 0 ? versions.length : index) - 1] + 1, versions[index] ?? high);
  }

  async #lastCheckpoint(): Promise<number | undefined> {
    try {
      const bytes = await this.#reader.read(`${this.#directory}_last_checkpoint`, { signal: this.#signal });
      const version: unknown = JSON.parse(decodeUtf8(bytes))?.version;
      return Number.isSafeInteger(version) ? Number(version) : undefined;
    } catch (error) {
      // The file is only a hint, and may be missing or half written.
      if (isDeltaError(error, "FILE_NOT_FOUND") || error instanceof SyntaxError) return undefined;
      throw error;
    }
  }

  async #refuseEndlessLog(): Promise<void> {
    if ((await this.#stat(Number.MAX_SAFE_INTEGER, "json")) === undefined) return;
    throw storageFailed(this.#directory, "the server claims to have every file that it is asked for", {
      remedy: "Use a server that answers 404 for a missing file.",
    });
  }

  #stat(version: number, suffix: string): Promise<FileInfo | undefined> {
    const url = `${this.#directory}${String(version).padStart(DIGITS, "0")}.${suffix}`;
    return this.#reader.stat(url, { signal: this.#signal });
  }
}
