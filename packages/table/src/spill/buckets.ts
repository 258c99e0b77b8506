/** The positions of the rows in each of `count` buckets, in order. */
export function rowsByBucket(bucketOfRow: Int32Array | Uint32Array, count: number): Int32Array[] {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < bucketOfRow.length; row++) starts[bucketOfRow[row] + 1]++;
  for (let bucket = 0; bucket < count; bucket++) starts[bucket + 1] += starts[bucket];
  const next = starts.slice();
  const rows = new Int32Array(bucketOfRow.length);
  for (let row = 0; row < bucketOfRow.length; row++) rows[next[bucketOfRow[row]]++] = row;
  return Array.from({ length: count }, (_, bucket) => rows.subarray(starts[bucket], starts[bucket + 1]));
}
