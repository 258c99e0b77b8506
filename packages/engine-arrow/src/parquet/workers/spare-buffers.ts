import { platform } from "#platform";

const MIN_SIZE = 1024 * 1024;
const MAX_SIZE = 16 * 1024 * 1024;
const MAX_SPARES = 4;
const KEEP_MILLISECONDS = 1000;

// Touching new memory for the first time costs several times as much as copying into it.
let spares: ArrayBuffer[] = [];
let cancelRelease: (() => void) | undefined;

/** Memory of at least `size` bytes, holding anything. */
export function borrowBuffer(size: number): ArrayBuffer {
  if (size < MIN_SIZE || size > MAX_SIZE) return new ArrayBuffer(size);
  const index = spares.findIndex(({ byteLength }) => byteLength >= size);
  // Rounding up lets the buffer serve the next slice, which is seldom exactly as large.
  return index >= 0 ? spares.splice(index, 1)[0] : new ArrayBuffer((Math.ceil(size / MIN_SIZE) + 1) * MIN_SIZE);
}

/** Takes back memory that nothing refers to any more. */
export function returnBuffer(buffer: ArrayBuffer): void {
  if (buffer.byteLength < MIN_SIZE || buffer.byteLength > MAX_SIZE) return;
  spares = [buffer, ...spares].slice(0, MAX_SPARES);
  cancelRelease?.();
  cancelRelease = platform.whenIdleFor(KEEP_MILLISECONDS, () => {
    spares = [];
  });
}
