/** Smaller buffers are cheap to collect, and may be Node's shared pool. */
const MIN_SIZE = 256 * 1024;

let nowhere: MessagePort | undefined;

/**
 * Frees large buffers at once, and leaves every view of them empty. Left to itself, V8 runs a full collection for each
 * 64 MiB of buffers, and meanwhile new ones take memory that has never been touched, which is slow.
 */
export function free(buffers: Iterable<ArrayBuffer>): void {
  const large = [...buffers].filter(({ byteLength }) => byteLength >= MIN_SIZE);
  if (large.length === 0) return;
  if (nowhere === undefined) {
    // The global loads on first use, so a small read never loads node:worker_threads.
    nowhere = new MessageChannel().port1;
    nowhere.close();
  }
  // Node 20 has no `ArrayBuffer.transfer`, but a closed port takes what is moved to it, and drops it.
  nowhere.postMessage(undefined, large);
}
