import { hashRows, takeVector, type Vector } from "@delta-kernel/kernel/vectors";

const SAMPLE_SIZE = 2048;
/** A dictionary pays when each value occurs about this often, and only while it stays small enough to be quick. */
const MIN_REPEATS = 4;
const MAX_ENTRIES = 50_000;

/** Guesses from a sample whether dictionary encoding is worth its time. Trying it on distinct values is slow. */
export function dictionaryPays(vector: Vector): boolean {
  const rows = sampleRows(vector);
  if (rows.length < MIN_REPEATS) return false;
  const counts = new Map<number, number>();
  for (const hash of hashRows([takeVector(vector, rows)], rows.length)) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  let once = 0;
  let twice = 0;
  for (const count of counts.values()) {
    if (count === 1) once++;
    else if (count === 2) twice++;
  }
  // Chao's estimator of the number of species: values seen only once hint at how many were not seen at all.
  const unseen = vector.length <= SAMPLE_SIZE ? 0 : (once * (once - 1)) / (2 * (twice + 1));
  return counts.size + unseen <= Math.min(MAX_ENTRIES, vector.length / MIN_REPEATS);
}

/** Rows with values, spread evenly, with a jitter so that periodic data does not fool the sample. */
function sampleRows({ length, validity }: Vector): Int32Array {
  const size = Math.min(length, SAMPLE_SIZE);
  const stride = length / size;
  const rows = new Int32Array(size);
  let count = 0;
  for (let index = 0; index < size; index++) {
    const jitter = (Math.imul(index * index, 0x9e3779b1) >>> 0) / 2 ** 32;
    const row = Math.floor((index + jitter) * stride);
    if (validity?.[row] !== 0) rows[count++] = row;
  }
  return rows.subarray(0, count);
}
