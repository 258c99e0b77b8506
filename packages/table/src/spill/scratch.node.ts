import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { DeltaError, messageOf } from "@delta-kernel/kernel";
import type { OpenScratchFile } from "./scratch-file.js";

/** The file loses its name as soon as it is open, so not even a killed process leaves users' rows behind. */
export const openScratchFile: OpenScratchFile = async (directory = tmpdir()) => {
  const fail = (cause: unknown): never => {
    throw spillFailed(directory, cause);
  };
  const path = join(directory, `delta-spill-${crypto.randomUUID()}`);
  const handle = await open(path, "wx+", 0o600).catch(fail);
  await unlink(path).catch(fail);
  let size = 0;
  return {
    async put(columns) {
      const bytes = serialize(columns);
      const [position, length] = [size, bytes.length];
      size += length;
      await writeAt(handle, bytes, position).catch(fail);
      return loaderOf(handle, position, length, fail);
    },
    close: () => handle.close(),
  };
};

/** A function of its own, so that the closure cannot keep the written bytes alive. */
function loaderOf(handle: FileHandle, position: number, length: number, fail: (cause: unknown) => never) {
  return async () => deserialize(await readAt(handle, position, length).catch(fail));
}

async function writeAt(handle: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    done += (await handle.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
  }
}

async function readAt(handle: FileHandle, position: number, length: number): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafeSlow(length);
  for (let done = 0; done < length; ) {
    const { bytesRead } = await handle.read(bytes, done, length - done, position + done);
    if (bytesRead === 0) throw new Error("The file is shorter than what was written to it.");
    done += bytesRead;
  }
  return bytes;
}

function spillFailed(directory: string, cause: unknown): DeltaError {
  return new DeltaError(
    "SPILL_FAILED",
    `Rows that exceed the memory budget cannot be kept in ${directory}: ${messageOf(cause)}.`,
    "Make room there, choose another spillDirectory, or raise memoryBudget.",
    { cause, details: { directory } },
  );
}
