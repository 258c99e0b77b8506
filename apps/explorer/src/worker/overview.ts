import {
  type DataType,
  FEATURES,
  type FeatureName,
  physicalName,
  type Snapshot,
  type StructField,
  supportsFeature,
} from "@delta-kernel/kernel";
import { printType } from "@delta-kernel/kernel/expressions";
import type { FieldRow, Overview } from "../protocol.js";

export async function overviewOf(snapshot: Snapshot, signal: AbortSignal): Promise<Overview> {
  const { version, protocol, metadata, properties } = snapshot;
  return {
    version,
    timestamp: await snapshot.timestamp({ signal }),
    id: metadata.id,
    description: metadata.description,
    fields: fieldRowsOf(snapshot),
    readerVersion: protocol.minReaderVersion,
    writerVersion: protocol.minWriterVersion,
    features: featuresOf(snapshot),
    properties: Object.entries(properties).sort(),
  };
}

/** Those that the protocol lists, or that its older version numbers imply. */
export function featuresOf({ protocol }: Snapshot): Overview["features"] {
  const implied = (Object.keys(FEATURES) as FeatureName[]).filter(
    (name) => FEATURES[name].legacy && supportsFeature(protocol, name),
  );
  return [...new Set([...implied, ...(protocol.writerFeatures ?? [])])].sort().map((name) => ({
    name,
    bindsReaders:
      protocol.readerFeatures?.includes(name) ?? (name === "columnMapping" && protocol.minReaderVersion >= 2),
  }));
}

/** The schema's columns and nested fields, each before its children. */
export function fieldRowsOf(snapshot: Snapshot): FieldRow[] {
  const rowsOf = (fields: readonly StructField[], parents: readonly string[]): FieldRow[] =>
    fields.flatMap((field) => {
      const path = [...parents, field.name];
      const isPartition = parents.length === 0 && snapshot.partitionColumns.includes(field.name);
      const notes = [...(isPartition ? ["partition column"] : []), ...notesOf(field)];
      const storedName = snapshot.columnMapping === "none" ? undefined : physicalName(field, snapshot.columnMapping);
      const row = {
        storedName,
        path: path.join("."),
        name: field.name,
        depth: parents.length,
        type: shortType(field.type),
        nullable: field.nullable,
        notes,
      };
      return [row, ...rowsOf(fieldsWithin(field.type), path)];
    });
  return rowsOf(snapshot.schema.fields, []);
}

/** A type without the fields of its structs. */
export function shortType(type: DataType): string {
  if (type.kind === "array") return `array<${shortType(type.element)}>`;
  if (type.kind === "map") return `map<${shortType(type.key)}, ${shortType(type.value)}>`;
  return type.kind === "struct" ? "struct" : printType(type).toLowerCase();
}

function fieldsWithin(type: DataType): readonly StructField[] {
  if (type.kind === "array") return fieldsWithin(type.element);
  if (type.kind === "map") return [...fieldsWithin(type.key), ...fieldsWithin(type.value)];
  return type.kind === "struct" ? type.fields : [];
}

function notesOf(field: StructField): string[] {
  const {
    comment,
    CURRENT_DEFAULT: fallback,
    "delta.generationExpression": generated,
    "delta.identity.step": step,
  } = field.metadata;
  return [
    comment !== undefined && String(comment),
    generated !== undefined && `generated as ${generated}`,
    step !== undefined && "identity",
    fallback !== undefined && `default ${fallback}`,
  ].filter((note) => note !== false);
}
