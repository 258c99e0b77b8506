import type { Metadata, Protocol } from "../../actions/actions.js";
import type { Environment } from "../../engine/engine.js";
import type { FeatureName } from "../../features/features.js";
import { type Configuration, readProperty } from "../../properties/definitions.js";
import { type EditedProperties, editProperties, splitManaged } from "../../properties/edit.js";
import { invalidProperty } from "../../properties/errors.js";
import { type ColumnMappingMode, columnMappingMode } from "../../schema/column-mapping.js";
import { findColumn } from "../../schema/tools.js";
import { type ColumnPath, type StructType, types } from "../../schema/types.js";
import { columnError, invalidLayout } from "../errors.js";
import { neededFeatures } from "../protocol/needed-features.js";
import { featureNamed, protocolForNewTable, withFeatures, withVersions } from "../protocol/upgrade.js";
import { followColumn, followStatisticsColumns } from "./column-references.js";
import type { MetadataChange, NewTableMetadata, TableState } from "./definition.js";
import { evolveSchema, withoutTypeChanges } from "./evolution.js";
import { type Draft, finish } from "./finish.js";
import { assignNestedIds, mapColumns, mapExistingColumns, withoutMapping } from "./mapping.js";
import { checkPartitionColumns } from "./schema-rules.js";

const MODE = "delta.columnMapping.mode";
const MAX_COLUMN_ID = "delta.columnMapping.maxColumnId";
const NO_COLUMNS = types.struct([]);

/** The state of a new table, or of one that takes the place of `replaced`, whose id and protocol it keeps. */
export function defineTable(
  definition: NewTableMetadata,
  replaced: TableState | undefined,
  environment: Environment,
): TableState {
  const kept = splitManaged(replaced?.metadata.configuration ?? {}).managed;
  const edited = editProperties(kept, splitManaged(definition.properties ?? {}).others, []);
  const configuration = withImpliedMapping(edited.configuration);
  const schema = withoutTypeChanges(definition.schema);
  const partitionColumns = definition.partitionColumns ?? [];
  if (definition.hasFiles && modeOf(configuration) === "id") {
    throw invalidProperty(
      MODE,
      "cannot be id, because the existing files have no field ids of this table",
      "Use name.",
    );
  }
  const stored = definition.hasFiles ? mapExistingColumns(schema, 0).schema : NO_COLUMNS;
  const draft = mapDraft({ schema, partitionColumns, configuration }, stored, environment);
  const base: Metadata = {
    kind: "metaData",
    id: replaced?.metadata.id ?? environment.uuid(),
    format: { provider: "parquet", options: {} },
    schemaString: "",
    partitionColumns: [],
    configuration: {},
    createdTime: environment.now(),
  };
  const features = [...edited.features, ...(definition.clusteringColumns?.length ? ["clustering"] : [])];
  const protocol = protocolFor(draft, { ...edited, features }, replaced?.protocol);
  return finish(withLabels(base, definition), protocol, draft, { replaced }, environment);
}

/** The state after a change, which has been checked against every rule that needs no data. */
export function changeTable(current: TableState, change: MetadataChange, environment: Environment): TableState {
  const edited = editProperties(
    current.metadata.configuration,
    change.setProperties ?? {},
    change.unsetProperties ?? [],
  );
  const wanted: Draft = {
    schema: change.schema ?? current.schema,
    partitionColumns: change.partitionColumns ?? current.metadata.partitionColumns,
    configuration: withImpliedMapping(edited.configuration),
  };
  const draft = change.replacesData
    ? replaceData(current, wanted, environment)
    : keepData(current, wanted, change, environment);
  const protocol = protocolFor(draft, edited, current.protocol);
  const before = change.replacesData ? { replaced: current } : { kept: current };
  return finish(withLabels(current.metadata, change), protocol, draft, before, environment);
}

/** The state with another protocol, checked against the rules that involve both protocol and metadata. */
export function withProtocol(current: TableState, protocol: Protocol, environment: Environment): TableState {
  if (protocol === current.protocol) return current;
  const { partitionColumns, configuration } = current.metadata;
  const mode = columnMappingMode(protocol, current.metadata);
  // A mode that the old protocol made readers ignore would otherwise take effect with no physical names behind it.
  if (mode !== columnMappingMode(current.protocol, current.metadata)) {
    return withProtocol(changeTable(current, {}, environment), protocol, environment);
  }
  return finish(
    current.metadata,
    protocol,
    { schema: current.schema, partitionColumns, configuration },
    { kept: current },
    environment,
  );
}

function replaceData(current: TableState, wanted: Draft, environment: Environment): Draft {
  const mapped = columnMappingMode(current.protocol, current.metadata) !== "none";
  const configuration = followStatisticsColumns(wanted.configuration, (path) => findColumn(wanted.schema, path)?.path);
  const draft = { ...wanted, configuration, schema: withoutTypeChanges(wanted.schema) };
  return mapDraft(draft, mapped ? current.schema : NO_COLUMNS, environment);
}

function keepData(current: TableState, wanted: Draft, change: MetadataChange, environment: Environment): Draft {
  const mode = modeOf(wanted.configuration);
  const { before, configuration } = columnsUnder(mode, current, wanted.configuration);
  const mapped = mapDraft({ ...wanted, configuration }, before, environment);
  const typeWidening = readProperty(configuration, "delta.enableTypeWidening") === true;
  const schema = evolveSchema(before, mapped.schema, { mode, typeWidening });
  const follow = (path: ColumnPath): ColumnPath | undefined => followColumn(path, before, schema, mode);
  const partitionColumns = current.metadata.partitionColumns.map((name) => {
    const path = follow([name]);
    if (path) return path[0];
    throw columnError("INVALID_LAYOUT", [name], "is a partition column, so it cannot be dropped", "Keep it.");
  });
  const asked = change.partitionColumns && checkPartitionColumns(schema, change.partitionColumns);
  if (asked && JSON.stringify(asked) !== JSON.stringify(partitionColumns)) {
    throw invalidLayout(
      `The table is partitioned by [${partitionColumns.join(", ")}], not by [${asked.join(", ")}].`,
      "To partition it differently, overwrite it together with its schema.",
    );
  }
  const listed = (properties: Configuration): string => properties["delta.dataSkippingStatsColumns"];
  const relisted = listed(configuration) !== listed(current.metadata.configuration);
  return {
    schema,
    partitionColumns,
    configuration: relisted ? mapped.configuration : followStatisticsColumns(mapped.configuration, follow),
  };
}

/** The table's present columns as they are known once the mapping mode is `mode`. */
function columnsUnder(
  mode: ColumnMappingMode,
  current: TableState,
  configuration: Configuration,
): { before: StructType; configuration: Configuration } {
  const previous = columnMappingMode(current.protocol, current.metadata);
  if (mode === previous) return { before: current.schema, configuration };
  if (previous !== "none" || mode !== "name") {
    const remedy = "A table with data can only go from none to name. For any other change, replace the table.";
    throw invalidProperty(MODE, `cannot change from ${previous} to ${mode}`, remedy);
  }
  const { schema, maxColumnId } = mapExistingColumns(current.schema, readProperty(configuration, MAX_COLUMN_ID) ?? 0);
  return { before: schema, configuration: { ...configuration, [MAX_COLUMN_ID]: String(maxColumnId) } };
}

function mapDraft(draft: Draft, current: StructType, environment: Environment): Draft {
  const { configuration } = draft;
  if (modeOf(configuration) === "none") return { ...draft, schema: withoutMapping(draft.schema) };
  const known = { schema: current, maxColumnId: readProperty(configuration, MAX_COLUMN_ID) ?? 0 };
  const columns = mapColumns(draft.schema, known, () => environment.uuid());
  const { schema, maxColumnId } = readProperty(configuration, "delta.enableIcebergCompatV2")
    ? assignNestedIds(columns)
    : columns;
  return { ...draft, schema, configuration: { ...configuration, [MAX_COLUMN_ID]: String(maxColumnId) } };
}

function protocolFor(draft: Draft, edited: EditedProperties, current: Protocol | undefined): Protocol {
  const features: FeatureName[] = [
    ...neededFeatures(draft.schema, draft.configuration),
    ...edited.features.map(featureNamed),
  ];
  return current ? withFeatures(withVersions(current, edited), features) : protocolForNewTable(features, edited);
}

/** Iceberg compatibility brings column mapping with it, as in Spark, unless a mode is named. */
function withImpliedMapping(configuration: Configuration): Configuration {
  const iceberg =
    readProperty(configuration, "delta.enableIcebergCompatV1") ||
    readProperty(configuration, "delta.enableIcebergCompatV2");
  return iceberg && configuration[MODE] === undefined ? { ...configuration, [MODE]: "name" } : configuration;
}

function withLabels(metadata: Metadata, { name, description }: Pick<MetadataChange, "name" | "description">): Metadata {
  return {
    ...metadata,
    ...(name === undefined ? {} : { name }),
    ...(description === undefined ? {} : { description }),
  };
}

function modeOf(configuration: Configuration): ColumnMappingMode {
  return readProperty(configuration, MODE) ?? "none";
}
