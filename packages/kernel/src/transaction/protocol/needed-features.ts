import { FEATURES, type FeatureName, type FeatureRule } from "../../features/features.js";
import { CONSTRAINT_PREFIX, type Configuration, readProperty } from "../../properties/definitions.js";
import { DEFAULT_KEY, GENERATION_KEY, IDENTITY_START_KEY, TYPE_CHANGES_KEY } from "../../schema/metadata-keys.js";
import { allFields, someType } from "../../schema/tools.js";
import type { StructType } from "../../schema/types.js";

/** The features without which other clients would misread, or wrongly write, a table of this schema and properties. */
export function neededFeatures(schema: StructType, configuration: Configuration): FeatureName[] {
  const fields = allFields(schema).map(({ field }) => field);
  const annotated = (key: string): boolean => fields.some((field) => Object.hasOwn(field.metadata, key));
  const inUse: Partial<Record<FeatureName, boolean>> = {
    invariants: annotated("delta.invariants") || fields.some((field) => !field.nullable),
    checkConstraints: Object.keys(configuration).some((key) => key.startsWith(CONSTRAINT_PREFIX)),
    generatedColumns: annotated(GENERATION_KEY),
    identityColumns: annotated(IDENTITY_START_KEY),
    allowColumnDefaults: annotated(DEFAULT_KEY),
    typeWidening: annotated(TYPE_CHANGES_KEY),
    timestampNtz: someType(schema, (type) => type.kind === "timestamp_ntz"),
    variantType: someType(schema, (type) => type.kind === "variant"),
    columnMapping: (readProperty(configuration, "delta.columnMapping.mode") ?? "none") !== "none",
    v2Checkpoint: readProperty(configuration, "delta.checkpointPolicy") === "v2",
  };
  const switchedOn = ({ property }: FeatureRule): boolean =>
    property !== undefined && configuration[property]?.toLowerCase() === "true";
  return (Object.keys(FEATURES) as FeatureName[]).filter((name) => inUse[name] || switchedOn(FEATURES[name]));
}
