import {
  type AbortOptions,
  type AddFile,
  allFields,
  physicalSchema,
  type Snapshot,
  type StructType,
} from "@delta-kernel/kernel";
import { collect, mapConcurrently } from "@delta-kernel/kernel/toolkit";
import { CONCURRENT_REQUESTS } from "../files.js";

/** The files that still hold what the table no longer shows: deleted rows, or dropped columns. */
export async function filesToPurge(
  snapshot: Snapshot,
  files: readonly AddFile[],
  options: AbortOptions,
): Promise<AddFile[]> {
  const { properties, schema, columnMapping } = snapshot;
  const known = new Set(fieldPaths(physicalSchema(schema, columnMapping)));
  const mayHaveDropped = columnMapping !== "none" && Number(properties["delta.columnMapping.maxColumnId"]) > known.size;
  for (const name of ["RowId", "RowCommitVersion"]) {
    known.add(JSON.stringify([properties[`delta.rowTracking.materialized${name}ColumnName`]]));
  }
  const holdsHidden = async (file: AddFile): Promise<boolean> => {
    if (file.deletionVector || !mayHaveDropped) return file.deletionVector !== undefined;
    const stored = await snapshot.engine.parquet.describe(
      { url: snapshot.resolve(file.path), size: file.size },
      options,
    );
    return fieldPaths(stored.schema).some((path) => !known.has(path));
  };
  const verdicts = await collect(mapConcurrently(files, CONCURRENT_REQUESTS, holdsHidden));
  return files.filter((_, index) => verdicts[index]);
}

function fieldPaths(schema: StructType): string[] {
  return allFields(schema).map(({ path }) => JSON.stringify(path));
}
