import type {
  AbortOptions,
  Engine,
  FileSystem,
  ParquetFile,
  ParquetFileDescription,
  ParquetReadRequest,
} from "@delta-kernel/kernel";
import type { Batch } from "@delta-kernel/kernel/vectors";
import { blamingFile } from "../errors.js";
import { project } from "../schema/projection.js";
import { describeGroup } from "../schema/stored-type.js";
import { rowChooser } from "../skipping/row-chooser.js";
import { warmUp } from "../workers/scheduler.js";
import { ByteSource } from "./byte-source.js";
import { decodeSlices } from "./decode-slices.js";
import { type Footer, readFooter } from "./footer.js";
import { RowGroupReader } from "./row-group.js";
import { slicesOf } from "./slices.js";

/** What the reader needs of its engine. */
export type ReadContext = Pick<Engine, "fileSystem" | "expressions">;

export async function describeFile(
  fileSystem: FileSystem,
  file: ParquetFile,
  { signal }: AbortOptions,
): Promise<ParquetFileDescription> {
  const { root, numRows } = await readFooter(new ByteSource(fileSystem, file, signal));
  return { schema: blamingFile(file.url, () => describeGroup(file.url, root)), numRecords: numRows };
}

export async function* readFile(
  context: ReadContext,
  file: ParquetFile,
  request: ParquetReadRequest,
): AsyncGenerator<Batch> {
  const { schema, signal } = request;
  if (schema.fields.length > 0) warmUp();
  const source = new ByteSource(context.fileSystem, file, signal);
  const footer = await readFooter(source);
  const projection = blamingFile(file.url, () => project(footer, request));
  const chooseRows = rowChooser(footer, request, projection, context.expressions);
  const slices = slicesOf(rowGroupsOf(source, footer), projection.leaves, chooseRows);
  for await (const { batch } of decodeSlices(slices, projection, schema, signal)) {
    signal?.throwIfAborted();
    yield batch;
  }
}

function rowGroupsOf(source: ByteSource, { metadata }: Footer): RowGroupReader[] {
  const readers: RowGroupReader[] = [];
  let firstRow = 0;
  for (const group of metadata.rowGroups) {
    if (group.numRows > 0) readers.push(new RowGroupReader(source, group, firstRow));
    firstRow += group.numRows;
  }
  return readers;
}
