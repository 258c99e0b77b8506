import type { Environment } from "../../engine/engine.js";
import { readProperty } from "../../properties/definitions.js";
import { columnMappingMode, physicalName } from "../../schema/column-mapping.js";
import { IDENTITY_START_KEY, IDENTITY_STEP_KEY } from "../../schema/metadata-keys.js";
import { printSchemaString } from "../../schema/to-json.js";
import { type StructField, types } from "../../schema/types.js";
import { mergeProtocols } from "../protocol/upgrade.js";
import { checkWritable } from "../protocol/writable.js";
import { withProtocol } from "./change.js";
import type { TableState } from "./definition.js";

const MARK = "delta.identity.highWaterMark";
const MAX_COLUMN_ID = "delta.columnMapping.maxColumnId";
const PROTECTED_BEFORE = "delta.requireCheckpointProtectionBeforeVersion";

/**
 * The state of a table that takes on the metadata of `source` together with its files, as a restore or clone does.
 * Nothing that must only ever rise goes down: the protocol, column ids and identity high-water marks.
 */
export function adoptState(source: TableState, current: TableState | undefined, environment: Environment): TableState {
  checkWritable(source);
  // This one counts versions of its own log, so it never travels.
  const { [PROTECTED_BEFORE]: _, ...copied } = source.metadata.configuration;
  const configuration: Record<string, string> = copied;
  if (!current) {
    const metadata = { ...source.metadata, id: environment.uuid(), createdTime: environment.now(), configuration };
    return { metadata, protocol: source.protocol, schema: source.schema };
  }
  const own = current.metadata.configuration;
  if (own[PROTECTED_BEFORE] !== undefined) configuration[PROTECTED_BEFORE] = own[PROTECTED_BEFORE];
  const maxColumnId = Math.max(readProperty(configuration, MAX_COLUMN_ID) ?? 0, readProperty(own, MAX_COLUMN_ID) ?? 0);
  if (maxColumnId > 0) configuration[MAX_COLUMN_ID] = String(maxColumnId);
  const fields = source.schema.fields.map((field) => withFurthestMark(field, counterpart(field, source, current)));
  const marked = fields.some((field, index) => field !== source.schema.fields[index]);
  const schema = types.struct(fields);
  const schemaString = marked ? printSchemaString(schema) : source.metadata.schemaString;
  const metadata = { ...source.metadata, id: current.metadata.id, schemaString, configuration };
  const protocol = mergeProtocols(current.protocol, source.protocol);
  return withProtocol({ metadata, protocol: source.protocol, schema }, protocol, environment);
}

function counterpart(field: StructField, source: TableState, current: TableState): StructField | undefined {
  const name = physicalName(field, columnMappingMode(source.protocol, source.metadata));
  const mode = columnMappingMode(current.protocol, current.metadata);
  const { fields } = current.schema;
  return (
    fields.find((other) => physicalName(other, mode) === name) ?? fields.find((other) => other.name === field.name)
  );
}

function withFurthestMark(field: StructField, other: StructField | undefined): StructField {
  const step = field.metadata[IDENTITY_STEP_KEY] as number | bigint | undefined;
  const own = field.metadata[MARK] as number | bigint | undefined;
  const theirs = other?.metadata[MARK] as number | bigint | undefined;
  const sameSequence = [IDENTITY_START_KEY, IDENTITY_STEP_KEY].every(
    (key) => other?.metadata[key] === field.metadata[key],
  );
  if (step === undefined || theirs === undefined || !sameSequence) return field;
  const further = own === undefined || (step > 0 ? theirs > own : theirs < own);
  return further ? { ...field, metadata: { ...field.metadata, [MARK]: theirs } } : field;
}
