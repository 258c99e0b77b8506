import type { Metadata, Protocol } from "../../actions/actions.js";
import type { Environment } from "../../engine/engine.js";
import { supportsFeature } from "../../features/features.js";
import { type Configuration, readProperty } from "../../properties/definitions.js";
import { invalidProperty } from "../../properties/errors.js";
import { tableProperties } from "../../properties/table-properties.js";
import { columnMappingMode } from "../../schema/column-mapping.js";
import { parseSchemaString } from "../../schema/from-json.js";
import { printSchemaString } from "../../schema/to-json.js";
import type { StructType } from "../../schema/types.js";
import { invalidLayout } from "../errors.js";
import { checkWritable } from "../protocol/writable.js";
import { checkStatisticsColumns } from "./column-references.js";
import type { TableState } from "./definition.js";
import { checkIcebergCompat } from "./iceberg.js";
import { checkPartitionColumns, checkSchema } from "./schema-rules.js";

const ROW_ID_COLUMN = "delta.rowTracking.materializedRowIdColumnName";
const ROW_VERSION_COLUMN = "delta.rowTracking.materializedRowCommitVersionColumnName";

/** The parts of a table that a change decides. */
export interface Draft {
  readonly schema: StructType;
  readonly partitionColumns: readonly string[];
  readonly configuration: Configuration;
}

/** The table before a change, by whether its files stay. A new table has neither. */
interface Before {
  readonly kept?: TableState;
  readonly replaced?: TableState;
}

/**
 * Checks a draft, and makes it a table's state. Other writers allow some things that we refuse, such as a space in a
 * name without column mapping. What a table has already is let be, so that the table can still be altered.
 */
export function finish(
  base: Metadata,
  protocol: Protocol,
  draft: Draft,
  { kept, replaced }: Before,
  environment: Environment,
): TableState {
  const configuration = withRowTrackingColumns(draft.configuration, protocol, environment);
  // Going through the text checks types that were built by hand, and gives the schema that readers will see.
  const schemaString = printSchemaString(draft.schema);
  const schema = parseSchemaString(schemaString);
  checkSchema(schema, {
    mapped: columnMappingMode(protocol, { ...base, configuration }) !== "none",
    changeDataFeed: readProperty(configuration, "delta.enableChangeDataFeed") === true,
    hidden: [configuration[ROW_ID_COLUMN], configuration[ROW_VERSION_COLUMN]],
    existing: kept?.schema,
  });
  const partitionColumns = kept ? draft.partitionColumns : checkPartitionColumns(schema, draft.partitionColumns);
  checkStatisticsColumns(configuration, schema, partitionColumns, kept?.metadata.configuration);
  if (partitionColumns.length > 0 && supportsFeature(protocol, "clustering")) {
    throw invalidLayout("A table cannot be both partitioned and clustered.", "Choose one of the two.");
  }
  if (partitionColumns.length === schema.fields.length && partitionColumns.length !== kept?.schema.fields.length) {
    throw invalidLayout(
      "Every column is a partition column, which leaves none for the files.",
      "Keep at least one other.",
    );
  }
  const state = { metadata: { ...base, schemaString, partitionColumns, configuration }, protocol, schema };
  checkWritable(state);
  if (misleadsManifests(state) && !(kept && misleadsManifests(kept))) {
    const problem = "cannot be true in a table with deletion vectors or column mapping";
    throw invalidProperty("delta.compatibility.symlinkFormatManifest.enabled", problem, "Choose one or the other.");
  }
  checkIcebergCompat(state, replaced);
  return state;
}

/** Readers of a symlink manifest know only plain Parquet files. */
function misleadsManifests({ metadata, protocol }: TableState): boolean {
  const properties = tableProperties(metadata, protocol);
  return properties.symlinkManifest && (properties.deletionVectors || columnMappingMode(protocol, metadata) !== "none");
}

function withRowTrackingColumns(
  configuration: Configuration,
  protocol: Protocol,
  environment: Environment,
): Configuration {
  if (!supportsFeature(protocol, "rowTracking")) return configuration;
  if (
    readProperty(configuration, "delta.enableRowTracking") &&
    readProperty(configuration, "delta.rowTrackingSuspended")
  ) {
    throw invalidProperty(
      "delta.rowTrackingSuspended",
      "cannot be true while row tracking is enabled",
      "Unset one of the two.",
    );
  }
  return {
    ...configuration,
    [ROW_ID_COLUMN]: configuration[ROW_ID_COLUMN] ?? `_row-id-col-${environment.uuid()}`,
    [ROW_VERSION_COLUMN]: configuration[ROW_VERSION_COLUMN] ?? `_row-commit-version-col-${environment.uuid()}`,
  };
}
