import { collect, mapConcurrently } from "../async/concurrency.js";
import { isDeltaError } from "../errors/delta-error.js";
import { isJsonObject } from "../json/parse.js";
import type { JsonObject, JsonValue } from "../json/value.js";
import { decodeUtf8 } from "../text/utf8.js";
import { type LogFile, logUrl, padVersion, parseLogFile, type TableLog } from "./names.js";

/** What `_last_checkpoint` says. It may be stale or wrong. */
export interface CheckpointHint {
  readonly version: number;
  /** How many actions the checkpoint holds. */
  readonly size?: number;
  readonly parts?: number;
  readonly numOfAddFiles?: number;
  /** The name of a V2 checkpoint. */
  readonly name?: string;
}

const MAX_PARTS = 10_000;

function countOf(value: JsonValue | undefined): number | undefined {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= 0 ? value : undefined;
}

/** The hint, or `undefined` if it is missing or garbled. */
export async function readCheckpointHint(log: TableLog): Promise<CheckpointHint | undefined> {
  const json = await readHintJson(log);
  const version = countOf(json?.version);
  if (!json || version === undefined) return undefined;
  const path = isJsonObject(json.v2Checkpoint) ? json.v2Checkpoint.path : undefined;
  return {
    version,
    size: countOf(json.size),
    parts: countOf(json.parts),
    numOfAddFiles: countOf(json.numOfAddFiles),
    name: typeof path === "string" ? /[\w.-]*$/.exec(path.slice(-200))?.[0] : undefined,
  };
}

async function readHintJson({ engine, tableUrl, signal }: TableLog): Promise<JsonObject | undefined> {
  try {
    const bytes = await engine.fileSystem.read(`${logUrl(tableUrl)}_last_checkpoint`, { signal });
    const json: JsonValue = JSON.parse(decodeUtf8(bytes));
    return isJsonObject(json) ? json : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || isDeltaError(error, "FILE_NOT_FOUND")) return undefined;
    throw error;
  }
}

/** Looks for the files that a hint names. A store that lists by probing cannot guess their names. */
export async function findHintedFiles(
  { engine, tableUrl, signal }: TableLog,
  hint: CheckpointHint,
): Promise<LogFile[]> {
  const found = await collect(
    mapConcurrently(namesOf(hint), 32, (name) => engine.fileSystem.stat(logUrl(tableUrl) + name, { signal })),
  );
  return found.flatMap((info) => (info && parseLogFile(info)) ?? []);
}

function namesOf({ version, name, parts = 0 }: CheckpointHint): string[] {
  const prefix = `${padVersion(version)}.checkpoint.`;
  if (name?.startsWith(prefix)) return [name];
  const pad = (number: number): string => String(number).padStart(10, "0");
  return Array.from(
    { length: parts > MAX_PARTS ? 0 : parts },
    (_, index) => `${prefix}${pad(index + 1)}.${pad(parts)}.parquet`,
  );
}
