import { createWriteStream, rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { errorAt, malformed } from "../errors.js";
import type { InputFormat, ReadFilesOptions } from "../options.js";
import { inChunksOf, peek } from "./byte-stream.js";
import { detectFormat } from "./format.js";
import { inflated, isGzip } from "./gzip.js";
import { CHUNK_SIZE, type Input, localFile, type StoredFile } from "./resolve.js";

const HEAD_SIZE = 4096;

/** An input whose format is known. Its start can be read any number of times before it is read for good. */
export interface OpenedInput {
  readonly name: string;
  readonly format: InputFormat;
  /** The first inflated bytes. */
  readonly head: Uint8Array;
  /** Whether all of it can be read again. */
  readonly repeatable: boolean;
  /** The inflated bytes from the start. What a stream gives in a `trial` is kept, for the next call. */
  bytes(pass: "trial" | "final"): AsyncIterable<Uint8Array>;
  /** The inflated bytes as a file, for formats that are not read in order. */
  stored(): Promise<StoredFile>;
  /** The same on this machine's disk. */
  localPath(): Promise<string>;
}

/** Files that streams were copied to. They go when the load ends, or else when the process does. */
export class TemporaryFiles {
  private readonly folders: string[] = [];

  async spool(bytes: AsyncIterable<Uint8Array>): Promise<Input> {
    if (this.folders.length === 0) process.once("exit", this.remove);
    const folder = await mkdtemp(join(tmpdir(), "delta-ingest-"));
    this.folders.push(folder);
    await pipeline(bytes, createWriteStream(join(folder, "input")));
    return localFile(join(folder, "input"));
  }

  readonly remove = (): void => {
    process.off("exit", this.remove);
    for (const folder of this.folders.splice(0)) rmSync(folder, { recursive: true, force: true });
  };
}

/** Looks at an input's first bytes. */
export async function openInput(
  given: Input,
  options: ReadFilesOptions,
  temporary: TemporaryFiles,
): Promise<OpenedInput> {
  const { name } = given;
  const input = options.inferAll && !given.stored ? await temporary.spool(given.open()) : given;
  const raw = input.stored ? input.open : replayable(input.open());
  const bytes = (pass: "trial" | "final"): AsyncIterable<Uint8Array> =>
    inChunksOf(inflated(name, raw(pass)), CHUNK_SIZE);
  const head = await headOf(inflated(name, raw("trial")));
  if (head.length === 0)
    throw errorAt(name, undefined, malformed("the input is empty", "Check the export that made it."));
  const copy = async (): Promise<StoredFile> => storedOf(await temporary.spool(bytes("final")));
  const stored = async (): Promise<StoredFile> =>
    input.stored && !isGzip(await headOf(raw("trial"))) ? input.stored() : copy();
  const localPath = async (): Promise<string> => pathOf(await stored()) ?? (pathOf(await copy()) as string);
  return {
    name,
    format: options.format ?? detectFormat(name, head),
    head,
    repeatable: input.stored !== undefined,
    bytes,
    stored,
    localPath,
  };
}

const storedOf = (file: Input): Promise<StoredFile> => (file.stored as () => Promise<StoredFile>)();
const pathOf = ({ fileSystem, info }: StoredFile): string | undefined => fileSystem.localPath?.(info.url);

async function headOf(source: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  for await (const head of (await peek(source, HEAD_SIZE)).all) return head;
  return new Uint8Array(0);
}

function replayable(
  source: AsyncIterable<Uint8Array | string>,
): (pass: "trial" | "final") => AsyncIterable<Uint8Array> {
  const iterator = source[Symbol.asyncIterator]();
  // Promises are kept, because an inflater may still be reading ahead for a trial that has ended.
  const kept: Promise<IteratorResult<Uint8Array | string>>[] = [];
  return async function* (pass) {
    try {
      for (let index = 0; ; index++) {
        if (pass === "trial") kept[index] ??= iterator.next();
        const next = await (kept[index] ?? iterator.next());
        if (next.done) return;
        yield typeof next.value === "string" ? Buffer.from(next.value) : next.value;
      }
    } finally {
      if (pass === "final") await iterator.return?.();
    }
  };
}
