import { supportsFeature } from "../../features/features.js";
import type { JsonObject } from "../../json/value.js";
import { tableProperties } from "../../properties/table-properties.js";
import { columnMappingMode } from "../../schema/column-mapping.js";
import { typeFromJson } from "../../schema/from-json.js";
import { allFields, someType } from "../../schema/tools.js";
import type { DataType } from "../../schema/types.js";
import { icebergViolation } from "../errors.js";
import type { TableState } from "./definition.js";
import { typeChangesOf } from "./evolution.js";

const REFUSED_TYPES: Readonly<Record<1 | 2, readonly DataType["kind"][]>> = {
  1: ["array", "map", "void", "variant"],
  2: ["void", "variant"],
};
const INTEGERS: readonly DataType["kind"][] = ["byte", "short", "integer", "long"];

/** The rules of icebergCompatV1 and V2 on metadata. `replaced` is the table that an overwrite takes the place of. */
export function checkIcebergCompat(state: TableState, replaced: TableState | undefined): void {
  const { metadata, protocol, schema } = state;
  const properties = tableProperties(metadata, protocol);
  const version = properties.icebergCompat;
  checkTypeChanges(state);
  if (version === undefined) return;
  const demand = (holds: boolean, rule: string): void => {
    if (!holds) throw icebergViolation(version, rule);
  };
  demand(version === 1 || !properties.get("delta.enableIcebergCompatV1"), "icebergCompatV1 must be off");
  demand(columnMappingMode(protocol, metadata) !== "none", "column mapping must be on");
  const vectors = version === 1 ? supportsFeature(protocol, "deletionVectors") : properties.deletionVectors;
  demand(!vectors, "the table cannot have deletion vectors");
  for (const kind of REFUSED_TYPES[version]) {
    const field = schema.fields.find((column) => someType(column.type, (type) => type.kind === kind));
    demand(!field, `the column ${JSON.stringify(field?.name)} cannot hold the type ${kind}`);
  }
  const before = replaced?.metadata.partitionColumns ?? [];
  const after = metadata.partitionColumns;
  const kept = before.length === 0 || after.length === 0 || JSON.stringify(before) === JSON.stringify(after);
  demand(kept, "a partitioned table cannot be replaced by one with other partition columns");
}

/** This rule holds as soon as the protocol has the feature, whether or not it is switched on. */
function checkTypeChanges({ protocol, schema }: TableState): void {
  const version = ([2, 1] as const).find((candidate) => supportsFeature(protocol, `icebergCompatV${candidate}`));
  if (version === undefined) return;
  for (const { path, field } of allFields(schema)) {
    const change = typeChangesOf(field).find((candidate) => !icebergAllows(candidate));
    if (!change) continue;
    const column = JSON.stringify(path.join("."));
    throw icebergViolation(
      version,
      `the column ${column} cannot be widened from ${change.fromType} to ${change.toType}`,
    );
  }
}

function icebergAllows(change: JsonObject): boolean {
  const from = typeFromJson(change.fromType);
  const to = typeFromJson(change.toType);
  if (from.kind === "decimal") return to.kind === "decimal" && from.scale === to.scale;
  return from.kind === "float" || (INTEGERS.includes(from.kind) && INTEGERS.includes(to.kind));
}
