import type { Engine } from "../engine/engine.js";
import type { AbortOptions } from "../engine/file-system.js";
import { directoryUrl } from "../paths/log-paths.js";
import { type LogFile, logUrl, padVersion, parseLogFile } from "./names.js";

/** Options of {@link listLog}. */
export interface ListLogOptions extends AbortOptions {
  /** The first version to list. */
  readonly from?: number;
  /** The last version to list. */
  readonly to?: number;
}

/** The commits, checksums, compactions and checkpoints of a table, in the order of their names. */
export async function listLog(engine: Engine, tableUrl: string, options: ListLogOptions = {}): Promise<LogFile[]> {
  const { from = 0, to = Number.POSITIVE_INFINITY, signal } = options;
  const directory = logUrl(directoryUrl(tableUrl));
  const files: LogFile[] = [];
  for await (const info of engine.fileSystem.list(directory, {
    from: from > 0 ? padVersion(from) : undefined,
    signal,
  })) {
    const file = parseLogFile(info);
    if (!file || file.version < from) continue;
    if (file.version > to) break;
    files.push(file);
  }
  return files;
}
