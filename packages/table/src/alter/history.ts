import { type ColumnPath, type JsonObject, type JsonValue, type StructType, typeToJson } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import type { CommitRecord } from "../write/commit-write.js";
import type { ColumnPosition } from "./alteration.js";
import { locate } from "./schema-editing.js";

// What the history says about alterations, in the words of Spark.

function describeColumn(schema: StructType, path: ColumnPath): JsonObject {
  const { type, nullable, metadata } = locate(schema, path).field;
  return { name: printColumnPath(path), type: typeToJson(type), nullable, metadata };
}

function describePosition(position: ColumnPosition | undefined): { position?: string } {
  if (position === undefined) return {};
  return { position: position === "first" ? "FIRST" : `AFTER ${position.after}` };
}

export function columnAdded(schema: StructType, path: ColumnPath, position?: ColumnPosition): CommitRecord {
  const columns = [{ column: describeColumn(schema, path), ...describePosition(position) }];
  return { operation: "ADD COLUMNS", parameters: { columns } };
}

export function columnDropped(path: ColumnPath | undefined): CommitRecord {
  return { operation: "DROP COLUMNS", parameters: { columns: path ? [printColumnPath(path)] : [] } };
}

export function columnRenamed(path: ColumnPath, name: string): CommitRecord {
  const newColumnPath = printColumnPath([...path.slice(0, -1), name]);
  return { operation: "RENAME COLUMN", parameters: { oldColumnPath: printColumnPath(path), newColumnPath } };
}

export function columnChanged(schema: StructType, path: ColumnPath, position?: ColumnPosition): CommitRecord {
  return {
    operation: "CHANGE COLUMN",
    parameters: { column: describeColumn(schema, path), ...describePosition(position) },
  };
}

/** One record for a commit of several alterations. Spark has no name for a mixture, which its SQL cannot express. */
export function combineRecords(records: readonly CommitRecord[]): CommitRecord {
  if (records.length === 1) return records[0];
  const notices = records.flatMap((record) => record.notices ?? []);
  const [{ operation }] = records;
  const same = records.every((record) => record.operation === operation);
  if (same && (operation === "ADD COLUMNS" || operation === "DROP COLUMNS")) {
    const columns = records.flatMap(({ parameters }) => parameters.columns as readonly JsonValue[]);
    return { operation, parameters: { columns }, notices };
  }
  if (same && operation === "CHANGE COLUMN") {
    const columns = records.map(({ parameters: { column, position } }) => ({
      ...(column as JsonObject),
      ...(position !== undefined && { position }),
    }));
    return { operation: "CHANGE COLUMNS", parameters: { columns }, notices };
  }
  return { operation: "ALTER TABLE", parameters: { changes: records.map((record) => record.operation) }, notices };
}
