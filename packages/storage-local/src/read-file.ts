import { closeSync, constants, fstatSync, openSync, read, readSync } from "node:fs";
import { promisify } from "node:util";
import type { ByteRange } from "@delta-kernel/kernel";
import { fileNotFound } from "@delta-kernel/kernel/storage";
import { diskError, isAbsent } from "./errors.js";
import { pathOf } from "./paths.js";

/** Up to this size, a trip through the thread pool costs more than the read. Most commits and footers are smaller. */
const INLINE_BYTES = 64 * 1024;
/** One system call reads less than 2 GiB. */
const MAX_CALL_BYTES = 1024 * 1024 * 1024;
/** Opening a named pipe would otherwise wait for a writer. */
const OPEN_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

const readInPool = promisify(read);

export async function readFile(url: string, range: ByteRange | undefined): Promise<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(pathOf(url), OPEN_FLAGS);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw fileNotFound(url);
    const start = range?.start ?? 0;
    return await readBytes(descriptor, start, Math.max(0, Math.min(range?.end ?? stats.size, stats.size) - start));
  } catch (error) {
    throw isAbsent(error) ? fileNotFound(url) : diskError(url, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function readBytes(descriptor: number, start: number, length: number): Promise<Uint8Array> {
  // Not zeroed, since every byte is either read or left out of the copy below.
  const bytes = new Uint8Array(Buffer.allocUnsafeSlow(length).buffer, 0, length);
  for (let filled = 0; filled < length; ) {
    const wanted = Math.min(length - filled, MAX_CALL_BYTES);
    const count =
      wanted <= INLINE_BYTES
        ? readSync(descriptor, bytes, filled, wanted, start + filled)
        : (await readInPool(descriptor, bytes, filled, wanted, start + filled)).bytesRead;
    if (count === 0) return bytes.slice(0, filled);
    filled += count;
  }
  return bytes;
}
