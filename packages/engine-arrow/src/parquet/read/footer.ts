import { decodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { blamingFile, corruptFile, unsupportedFile } from "../errors.js";
import { footerLength, MAGIC, TRAILER_SIZE } from "../format/framing.js";
import { type FileMetadata, fileMetadata, type RowGroup } from "../format/metadata.js";
import { decode } from "../format/thrift.js";
import { leavesOf, MAX_FILE_DEPTH, type SchemaNode, schemaTree } from "../schema/file-schema.js";
import type { ByteSource } from "./byte-source.js";

/** A file's metadata, checked to be consistent with itself. */
export interface Footer {
  readonly url: string;
  readonly metadata: FileMetadata;
  readonly root: SchemaNode;
  readonly numRows: number;
}

export async function readFooter(source: ByteSource): Promise<Footer> {
  const { url, size } = source.file;
  if (size < MAGIC.length + TRAILER_SIZE) throw corruptFile(url, `it has only ${size} bytes`);
  const tail = await source.readTail();
  const magic = decodeUtf8(tail.subarray(-MAGIC.length));
  if (magic === "PARE") throw unsupportedFile(url, "encryption");
  if (magic !== "PAR1") throw corruptFile(url, "it is cut short, or is not Parquet");
  const end = size - TRAILER_SIZE;
  const bytes = await source.read({ start: end - footerLength(tail), end });
  return blamingFile(url, () => parseFooter(url, bytes));
}

function parseFooter(url: string, bytes: Uint8Array): Footer {
  const metadata = decode(fileMetadata, bytes);
  if (metadata.encryption) throw unsupportedFile(url, "encryption");
  const root = schemaTree(metadata.schema);
  if (root === undefined) throw unsupportedFile(url, `a schema nested more than ${MAX_FILE_DEPTH} deep`);
  const columnCount = leavesOf(root).length;
  if (metadata.rowGroups.length > 0) checkNames(root, metadata.rowGroups[0], []);
  let numRows = 0;
  for (const group of metadata.rowGroups) {
    if (group.columns.length !== columnCount) throw new Error("a row group does not have the schema's columns");
    if (group.numRows < 0) throw new Error("a row group has a negative number of rows");
    numRows += group.numRows;
  }
  // Early versions of the Rust writer left the file's own count at 0.
  if (metadata.numRows !== numRows && metadata.numRows !== 0) throw new Error("its row counts disagree");
  return { url, metadata, root, numRows };
}

/** Column chunks repeat the schema's names. A garbled name would otherwise pass for a missing column, and read as null. */
function checkNames(node: SchemaNode, group: RowGroup, path: readonly string[]): void {
  for (const child of node.children) checkNames(child, group, [...path, child.element.name]);
  const repeated = node.column === undefined ? undefined : group.columns[node.column]?.metadata?.path;
  if (repeated?.length && repeated.join(".") !== path.join(".")) {
    throw new Error(`column ${path.join(".")} has another name in its row groups`);
  }
}
