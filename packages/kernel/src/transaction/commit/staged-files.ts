import type { FileAction } from "./options.js";

const CHUNK = 2048;

/** Gives file actions in batches, the same ones at every call. */
export type FileActionSource = () => AsyncIterable<readonly FileAction[]>;

/** The file actions of a transaction: some in memory, and some that are produced again for each pass over them. */
export class StagedFiles {
  readonly #held: FileAction[] = [];
  readonly #sources: FileActionSource[] = [];

  add(actions: Iterable<FileAction>): void {
    for (const action of actions) this.#held.push(action);
  }

  addSource(source: FileActionSource): void {
    this.#sources.push(source);
  }

  /** All the actions, if they are few enough to send in one piece. */
  get small(): readonly FileAction[] | undefined {
    return this.#sources.length === 0 && this.#held.length <= CHUNK ? this.#held : undefined;
  }

  async *batches(): AsyncGenerator<readonly FileAction[]> {
    yield* inChunks(this.#held);
    for (const source of this.#sources) {
      for await (const actions of source()) yield* inChunks(actions);
    }
  }
}

function* inChunks(actions: readonly FileAction[]): Generator<readonly FileAction[]> {
  for (let start = 0; start < actions.length; start += CHUNK) yield actions.slice(start, start + CHUNK);
}
