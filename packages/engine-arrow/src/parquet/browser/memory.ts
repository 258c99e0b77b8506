/** A browser's collector is left to find unused buffers by itself. */
export function free(_buffers: Iterable<ArrayBuffer>): void {}
