import { DeltaError, type Engine, isDeltaError } from "@delta-kernel/kernel";

/** Stops work in progress. Once it settles, that work makes no more files. */
type Release = () => Promise<unknown>;

/** The files that one operation makes, so that they can be removed if it commits nothing. */
export class NewFiles {
  readonly #urls = new Set<string>();
  readonly #releases = new Set<Release>();
  #ended = false;

  /** Records a file. Call it before the file is written: a write that fails may still have been applied. */
  track(url: string): void {
    this.#checkRunning();
    this.#urls.add(url);
  }

  /** Has `release` called when the operation ends, unless the function that is returned is called first. */
  hold(release: Release): () => void {
    this.#checkRunning();
    this.#releases.add(release);
    return () => this.#releases.delete(release);
  }

  /** Releases what is still held, and gives the URLs of all files. */
  async end(): Promise<string[]> {
    this.#ended = true;
    await Promise.allSettled([...this.#releases].map((release) => release()));
    this.#releases.clear();
    return [...this.#urls];
  }

  // When one of several concurrent tasks fails, the others must not start files that the clean-up would miss.
  #checkRunning(): void {
    if (this.#ended) throw new DeltaError("UNSUPPORTED_OPERATION", "The write has already ended.", "Start a new one.");
  }
}

/**
 * Runs an operation that writes files and commits them. If it fails, its files are deleted, unless the commit may
 * have been stored. So the commit must be the last step of `body` that can fail.
 */
export async function withNewFiles<T>(engine: Engine, body: (files: NewFiles) => Promise<T>): Promise<T> {
  const files = new NewFiles();
  try {
    const result = await body(files);
    await files.end();
    return result;
  } catch (error) {
    const urls = await files.end();
    if (urls.length > 0 && !isDeltaError(error, "COMMIT_OUTCOME_UNKNOWN")) {
      // The first failure is the one to report. A file that stays is in no version, and a vacuum removes it.
      await Promise.allSettled([engine.fileSystem.delete(urls)]);
    }
    throw error;
  }
}
