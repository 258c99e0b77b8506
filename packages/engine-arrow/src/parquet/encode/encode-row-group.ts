import { type ColumnPath, type ColumnStatistics, isDeltaError, type ParquetCompression } from "@delta-kernel/kernel";
import type { Batch, Vector } from "@delta-kernel/kernel/vectors";
import { Compression, EnabledStatistics, Table, WriterPropertiesBuilder, writeParquet } from "parquet-wasm/esm";
import { free } from "#memory";
import { codecFailed } from "../errors.js";
import { fileLayout, type WrittenLeaf } from "../schema/write-schema.js";
import { arrowNodes } from "./arrow-arrays.js";
import { ipcStream } from "./arrow-ipc.js";
import { dictionaryPays } from "./dictionary.js";
import { type EncodedChunk, extractChunk } from "./extract-chunk.js";
import { type Link, leafChain } from "./leaf-chain.js";
import { rowGroupStatistics } from "./statistics.js";

/** The rows of one row group. */
export interface EncodeTask {
  readonly url: string;
  readonly batch: Batch;
  readonly compression: ParquetCompression;
  readonly statisticsColumns: readonly ColumnPath[];
}

export interface EncodedRowGroup {
  readonly numRows: number;
  readonly chunks: readonly EncodedChunk[];
  readonly statistics: readonly ColumnStatistics[];
}

const CODECS: Readonly<Record<ParquetCompression, Compression>> = {
  snappy: Compression.SNAPPY,
  zstd: Compression.ZSTD,
  gzip: Compression.GZIP,
  none: Compression.UNCOMPRESSED,
};

/** Encodes each leaf on its own, so that each gets its own settings and Wasm memory holds one column at a time. */
export function encodeRowGroup({ url, batch, compression, statisticsColumns }: EncodeTask): EncodedRowGroup {
  try {
    const { leaves } = fileLayout(batch.schema);
    const emptyChunks = new Map<string | undefined, EncodedChunk>();
    const chunks = leaves.map((leaf) => {
      const chain = leafChain(url, batch, leaf);
      const key = emptyLeafKey(chain, leaf);
      const chunk = emptyChunks.get(key) ?? encodeLeaf(chain, leaf, compression);
      if (key !== undefined) emptyChunks.set(key, chunk);
      return chunk;
    });
    return { numRows: batch.length, chunks, statistics: rowGroupStatistics(batch, statisticsColumns, leaves, chunks) };
  } catch (error) {
    throw isDeltaError(error) ? error : codecFailed(`Rows for ${url} could not be encoded`, error);
  }
}

/**
 * For a leaf without values, all that its chunk depends on: the parent below which everything is null, the levels and
 * the physical type. A checkpoint has dozens of such leaves, of a few kinds.
 */
function emptyLeafKey(chain: readonly Link[], { hops, physical, type }: WrittenLeaf): string | undefined {
  const depth = chain.findIndex(({ vector, isOptional }) => isOptional && vector.validity?.includes(1) === false);
  if (depth < 0) return undefined;
  const parent = hops.slice(0, depth).map(({ route }) => route);
  const levels = hops.slice(depth).map(({ route, isOptional }) => [typeof route, isOptional]);
  return JSON.stringify([parent, levels, physical, type.kind === "decimal" && type.precision]);
}

function encodeLeaf(chain: readonly Link[], leaf: WrittenLeaf, compression: ParquetCompression): EncodedChunk {
  const { vector } = chain[chain.length - 1];
  const isString = leaf.type.kind === "string";
  const text = isString ? textTable(chain, leaf) : undefined;
  const table = text ?? tableOf(chain, leaf, false);
  // Bounds that leave NaN out, or that are not text, would mislead other readers.
  const hasBounds = isString ? text !== undefined : !hasNaN(vector);
  const properties = new WriterPropertiesBuilder()
    .setCompression(CODECS[compression])
    .setDictionaryEnabled(dictionaryPays(vector))
    .setStatisticsEnabled(hasBounds ? EnabledStatistics.Page : EnabledStatistics.None)
    .setMaxRowGroupSize(chain[0].vector.length)
    .build();
  const file = writeParquet(table, properties);
  const chunk = extractChunk(file);
  free([file.buffer as ArrayBuffer]);
  return chunk;
}

function tableOf(chain: readonly Link[], leaf: WrittenLeaf, isText: boolean): Table {
  const stream = ipcStream(arrowNodes(chain, leaf, isText));
  const table = Table.fromIPCStream(stream);
  free([stream.buffer as ArrayBuffer]);
  return table;
}

/** `undefined` if some string is not UTF-8. Spark allows such strings, and rewriting a file must keep them. */
function textTable(chain: readonly Link[], leaf: WrittenLeaf): Table | undefined {
  try {
    return tableOf(chain, leaf, true);
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    return undefined;
  }
}

function hasNaN(vector: Vector): boolean {
  if (vector.layout !== "number") return false;
  const { values, validity } = vector;
  if (!(values instanceof Float32Array || values instanceof Float64Array)) return false;
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row]) && validity?.[row] !== 0) return true;
  return false;
}
