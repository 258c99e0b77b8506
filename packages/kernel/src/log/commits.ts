import type { Action } from "../actions/actions.js";
import { parseAction } from "../actions/parse.js";
import { collect } from "../async/concurrency.js";
import type { Engine } from "../engine/engine.js";
import type { AbortOptions } from "../engine/file-system.js";
import { isDeltaError } from "../errors/delta-error.js";
import { parseJson } from "../json/parse.js";
import type { JsonObject } from "../json/value.js";
import { directoryUrl } from "../paths/log-paths.js";
import { decodeUtf8, encodeUtf8 } from "../text/utf8.js";
import { asLogError, corruptLog, versionNotFound } from "./errors.js";
import {
  isBlank,
  joinPieces,
  type LogText,
  lineEnd,
  NEWLINE,
  PIECE_BYTES,
  readLogBytes,
  readNewestFirst,
  readSmallFile,
} from "./lines.js";
import { commitUrl, type LogFile, type TableLog } from "./names.js";
import { noteOrigin } from "./origins.js";

const FILE_ACTION_STARTS = ['{"add":', '{"remove":', '{"cdc":'].map(encodeUtf8);
const BULKY_ACTION_STARTS = [...FILE_ACTION_STARTS, encodeUtf8('{"commitInfo":')];
const SPACE = 0x20;
const OPEN_BRACE = 0x7b;
const HEAD_BYTES = 64 * 1024;

/** The actions of one commit, in order and in chunks. Rejects with `VERSION_NOT_FOUND` if there is no such commit. */
export async function* readCommit(
  engine: Engine,
  tableUrl: string,
  version: number,
  { signal }: AbortOptions = {},
): AsyncGenerator<Action[]> {
  const url = commitUrl(directoryUrl(tableUrl), version);
  let rest: Uint8Array = new Uint8Array(0);
  for (let start = 0, isLast = false; !isLast; start += PIECE_BYTES) {
    // One byte more than a piece tells whether another follows, without asking for a range past the end.
    const read = await engine.fileSystem
      .read(url, { range: { start, end: start + PIECE_BYTES + 1 }, signal })
      .catch((error: unknown) => {
        throw isDeltaError(error, "FILE_NOT_FOUND") ? versionNotFound(tableUrl, version) : error;
      });
    isLast = read.length <= PIECE_BYTES;
    if (start === 0 && isBlank(read)) throw corruptLog(url, "it is empty");
    const bytes = joinPieces(url, rest, read.subarray(0, PIECE_BYTES));
    const end = isLast ? bytes.length : bytes.lastIndexOf(NEWLINE) + 1;
    rest = bytes.subarray(end);
    if (end > 0) yield parseLines({ url, bytes: bytes.subarray(0, end) }, []);
  }
}

/** All the actions of a listed commit. */
export async function readListedCommit(log: TableLog, commit: LogFile): Promise<Action[]> {
  const { engine, tableUrl } = log;
  if (commit.size > PIECE_BYTES) return (await collect(readCommit(engine, tableUrl, commit.version, log))).flat();
  return parseLines({ url: commit.url, bytes: await readSmallFile(log, commit, false) }, []);
}

/** The actions on the lines that begin with none of `skipped`. A line with no end is parsed: it may have been cut. */
function parseLines({ url, bytes }: LogText, skipped: readonly Uint8Array[]): Action[] {
  const actions: Action[] = [];
  try {
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = lineEnd(bytes, start);
      if (isBlank(bytes, start, end) || (bytes[end - 1] === NEWLINE && startsWithAny(bytes, start, skipped))) continue;
      const action = parseAction(parseJson(decodeUtf8(bytes, start, end)));
      if (action) actions.push(action);
    }
  } catch (error) {
    throw asLogError(error, url);
  }
  return noteOrigin(actions, url);
}

function startsWithAny(bytes: Uint8Array, start: number, prefixes: readonly Uint8Array[]): boolean {
  for (const prefix of prefixes) {
    let same = 0;
    while (same < prefix.length && bytes[start + same] === prefix[same]) same++;
    // A line may also list the actions that it is not, as nulls.
    if (same === prefix.length) return bytes[start + same + (bytes[start + same] === SPACE ? 1 : 0)] === OPEN_BRACE;
  }
  return false;
}

/** At least the protocols, metadata, transactions and domains of a text, last first. */
export function stateActionsIn(text: LogText): Action[] {
  return parseLines(text, BULKY_ACTION_STARTS).reverse();
}

/** {@link stateActionsIn} JSON log files, newest first. */
export async function* readStateActions(log: TableLog, files: readonly LogFile[]): AsyncGenerator<Action[]> {
  for await (const texts of readNewestFirst(log, files)) yield texts.flatMap(stateActionsIn);
}

/** At least the actions on a commit's first lines that are not about files. */
export async function readCommitHead(log: TableLog, commit: LogFile): Promise<Action[]> {
  const { url, size } = commit;
  if (size <= HEAD_BYTES) return parseLines({ url, bytes: await readSmallFile(log, commit) }, FILE_ACTION_STARTS);
  const bytes = await readLogBytes(log, commit, { start: 0, end: HEAD_BYTES });
  return parseLines({ url, bytes: bytes.subarray(0, bytes.lastIndexOf(NEWLINE) + 1) }, FILE_ACTION_STARTS);
}

/** The fields of the `commitInfo` among `actions`. */
export function commitInfoOf(actions: readonly Action[]): JsonObject | undefined {
  return actions.find((action) => action.kind === "commitInfo")?.fields;
}

/** A commit's `commitInfo`, which most writers put first and some last. Empty if it has none. */
export async function readCommitInfo(log: TableLog, commit: LogFile): Promise<JsonObject> {
  const first = commitInfoOf(await readCommitHead(log, commit));
  if (first || commit.size <= HEAD_BYTES) return first ?? {};
  for await (const [text] of readNewestFirst(log, [commit])) {
    const found = commitInfoOf(parseLines(text, FILE_ACTION_STARTS));
    if (found) return found;
  }
  return {};
}
