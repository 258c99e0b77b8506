import { type Action, deletionVectorUrl, listLog, readCommit, type Snapshot } from "@delta-kernel/kernel";
import { createLimiter } from "@delta-kernel/kernel/toolkit";

/** Names in `_delta_log/` and its sidecars. They have no character with which a path could lead elsewhere. */
const LOG_FILE = /^(?:_sidecars\/)?\w[\w.-]*$/;

/** Tells the files of a table from all others that its store holds: its log, and whatever that log names. */
export class TableFiles {
  readonly logUrl: string;
  readonly #snapshot: Snapshot;
  readonly #named = new Set<string>();
  readonly #readCommits = new Set<number>();
  readonly #inTurn = createLimiter(1);
  #hasLiveFiles = false;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.logUrl = `${snapshot.url}_delta_log/`;
  }

  async includes(url: string): Promise<boolean> {
    if (url.startsWith(this.logUrl)) return LOG_FILE.test(url.slice(this.logUrl.length));
    return this.#named.has(url) || this.#inTurn(() => this.#search(url));
  }

  /** A file of any other version was added or removed by a commit, so those are read only when one is asked for. */
  async #search(url: string): Promise<boolean> {
    const { engine, url: tableUrl } = this.#snapshot;
    if (!this.#hasLiveFiles) {
      for await (const files of this.#snapshot.scan({ columns: [] }).fileBatches()) this.#note(files);
      this.#hasLiveFiles = true;
    }
    if (this.#named.has(url)) return true;
    for (const { kind, version } of (await listLog(engine, tableUrl)).toReversed()) {
      if (kind !== "commit" || this.#readCommits.has(version)) continue;
      for await (const actions of readCommit(engine, tableUrl, version)) this.#note(actions);
      this.#readCommits.add(version);
      if (this.#named.has(url)) return true;
    }
    return false;
  }

  #note(actions: readonly Action[]): void {
    for (const action of actions) {
      if (action.kind !== "add" && action.kind !== "remove") continue;
      this.#named.add(this.#snapshot.resolve(action.path));
      const vector = action.deletionVector && deletionVectorUrl(this.#snapshot.url, action.deletionVector);
      if (vector) this.#named.add(vector);
    }
  }
}
