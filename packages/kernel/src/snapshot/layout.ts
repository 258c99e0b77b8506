import { DeltaError, isDeltaError } from "../errors/delta-error.js";
import { checkReadable } from "../features/reader-check.js";
import type { Definition } from "../log/definition.js";
import { originOf } from "../log/origins.js";
import { type ColumnMappingMode, checkColumnMapping, columnMappingMode } from "../schema/column-mapping.js";
import { invalidSchema } from "../schema/errors.js";
import { parseSchemaString } from "../schema/from-json.js";
import { findColumn } from "../schema/tools.js";
import type { StructType } from "../schema/types.js";
import { checkTypeChanges } from "../schema/widening.js";

/** How a table's rows are laid out in its files. */
export interface TableLayout {
  readonly schema: StructType;
  /** As the schema spells them. */
  readonly partitionColumns: readonly string[];
  readonly columnMapping: ColumnMappingMode;
}

/** The layout that a protocol and metadata define. Refuses a table that would be read wrongly. */
export function layoutOf(definition: Definition, tableUrl: string): TableLayout {
  checkReadable(definition.protocol, tableUrl);
  try {
    return checkedLayout(definition);
  } catch (error) {
    const file = originOf(definition.metadata);
    if (!isDeltaError(error) || file === undefined) throw error;
    const details = { ...error.details, file };
    throw new DeltaError(error.code, `In ${file}: ${error.problem}`, error.remedy, { cause: error.cause, details });
  }
}

function checkedLayout({ protocol, metadata }: Definition): TableLayout {
  const schema = parseSchemaString(metadata.schemaString);
  const columnMapping = columnMappingMode(protocol, metadata);
  checkColumnMapping(schema, columnMapping);
  checkTypeChanges(schema);
  const partitionColumns = metadata.partitionColumns.map((name) => {
    const column = findColumn(schema, [name]);
    if (!column) throw invalidSchema(`it lacks the partition column "${name}"`);
    return column.field.name;
  });
  return { schema, partitionColumns, columnMapping };
}
