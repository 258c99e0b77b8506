import type { AbortOptions, ByteRange, FileSystem } from "../engine/file-system.js";

/** Options of {@link readRanges}. */
export interface ReadRangesOptions extends AbortOptions {
  /** Ranges at most this many bytes apart share a request. 1 MiB by default, and 16 KiB on a local disk. */
  readonly maxGap?: number;
}

/** Past this size, two requests side by side are quicker than one. */
const MAX_MERGED_BYTES = 16 * 1024 * 1024;

interface MergedRange {
  readonly start: number;
  end: number;
  readonly members: number[];
}

/**
 * Reads several ranges of one file, with near ranges merged into one request and the requests side by side.
 * The results are in the order of `ranges`, and may be views of a shared buffer.
 */
export async function readRanges(
  fileSystem: FileSystem,
  url: string,
  ranges: readonly ByteRange[],
  options: ReadRangesOptions = {},
): Promise<Uint8Array[]> {
  const maxGap = options.maxGap ?? (url.startsWith("file:") ? 16 * 1024 : 1024 * 1024);
  const results = new Array<Uint8Array>(ranges.length);
  await Promise.all(
    mergeRanges(ranges, maxGap).map(async ({ start, end, members }) => {
      const bytes = await fileSystem.read(url, { range: { start, end }, signal: options.signal });
      for (const index of members)
        results[index] = bytes.subarray(ranges[index].start - start, ranges[index].end - start);
    }),
  );
  return results;
}

function mergeRanges(ranges: readonly ByteRange[], maxGap: number): MergedRange[] {
  const merged: MergedRange[] = [];
  for (const index of [...ranges.keys()].sort((a, b) => ranges[a].start - ranges[b].start)) {
    const { start, end } = ranges[index];
    const last = merged.at(-1);
    if (last !== undefined && start - last.end <= maxGap && end - last.start <= MAX_MERGED_BYTES) {
      last.end = Math.max(last.end, end);
      last.members.push(index);
    } else {
      merged.push({ start, end, members: [index] });
    }
  }
  return merged;
}
