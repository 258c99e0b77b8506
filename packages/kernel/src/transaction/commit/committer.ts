import type { Engine } from "../../engine/engine.js";
import type { FileContent, FileInfo } from "../../engine/file-system.js";
import { isDeltaError } from "../../errors/delta-error.js";
import { commitUrl } from "../../log/names.js";
import { decodeUtf8 } from "../../text/utf8.js";
import { outcomeUnknown } from "../errors.js";

const TRIES = 3;
/** The transaction's id comes first in a commit, after two timestamps at most. */
const ID_RANGE = { start: 0, end: 256 };

/** One attempt to make a set of actions a version of a table. */
export interface CommitRequest {
  readonly engine: Engine;
  readonly tableUrl: string;
  readonly version: number;
  /** The `txnId` in the commit's first line, which no other commit has. */
  readonly transactionId: string;
  /** The commit's lines. Each call gives them anew. */
  content(): FileContent;
}

/** The last step of a commit, which decides who gets a version. A catalog that owns a table's log implements this. */
export interface Committer {
  /**
   * Resolves to the version's file in the log, or to `"taken"` if another writer has the version. Rejects with
   * `COMMIT_OUTCOME_UNKNOWN` if the commit may be, or may yet become, that version; any other error means that it is not.
   * It takes no signal: once the last byte is on its way, giving up would only lose the answer.
   */
  commit(request: CommitRequest): Promise<FileInfo | "taken">;
}

/** Commits by creating the version's file in the log if it is absent, and settles a lost reply by reading it back. */
export const logCommitter: Committer = {
  async commit(request) {
    const url = commitUrl(request.tableUrl, request.version);
    // A call to a local disk is over when it returns. A request to a store can still arrive after it has timed out.
    const mayArriveLate = !url.startsWith("file:");
    let inDoubt = false;
    for (let attempt = 1; ; attempt++) {
      const created = await create(request, url);
      if ("file" in created) return created.file;
      const stored = await readBack(request, url);
      if (stored !== undefined) return stored;
      const { error } = created;
      const refused =
        created.contentFailed || (isDeltaError(error) && !isDeltaError(error, "STORAGE_FAILED", "FILE_EXISTS"));
      inDoubt ||= !refused && mayArriveLate;
      if (refused || attempt === TRIES)
        throw inDoubt ? outcomeUnknown(request.version, request.transactionId, error) : error;
      await pause(request, attempt);
    }
  },
};

async function create(
  request: CommitRequest,
  url: string,
): Promise<{ file: FileInfo } | { error: unknown; contentFailed: boolean }> {
  let contentFailed = false;
  async function* watched(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    try {
      yield* chunks;
    } catch (error) {
      contentFailed = true;
      throw error;
    }
  }
  const content = request.content();
  try {
    return {
      file: await request.engine.fileSystem.create(url, content instanceof Uint8Array ? content : watched(content)),
    };
  } catch (error) {
    return { error, contentFailed };
  }
}

/** Whose the version is, if anybody's. Even "already exists" needs this, as the store may have retried our request. */
async function readBack(request: CommitRequest, url: string): Promise<FileInfo | "taken" | undefined> {
  const { fileSystem } = request.engine;
  for (let attempt = 1; ; attempt++) {
    try {
      const head = await fileSystem.read(url, { range: ID_RANGE });
      if (decodeUtf8(head).includes(`"txnId":"${request.transactionId}"`)) return await fileSystem.stat(url);
      const whole = head.length === ID_RANGE.end || head.length === (await fileSystem.stat(url))?.size;
      if (whole) return "taken";
      throw new Error("the store returned only part of the commit.");
    } catch (error) {
      if (isDeltaError(error, "FILE_NOT_FOUND")) return undefined;
      if (attempt === TRIES) throw outcomeUnknown(request.version, request.transactionId, error);
      await pause(request, attempt);
    }
  }
}

function pause({ engine: { environment } }: CommitRequest, attempt: number): Promise<void> {
  return environment.sleep((1 + environment.random()) * 10 * 4 ** (attempt - 1));
}
