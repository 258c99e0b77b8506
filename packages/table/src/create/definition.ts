import { allFields, type ColumnPath, fieldIndex, type Snapshot, type StructType, types } from "@delta-kernel/kernel";
import { parseColumnPath, parseColumns, printColumnPath } from "@delta-kernel/kernel/expressions";
import { clusteringColumns, type NewTableMetadata } from "@delta-kernel/kernel/transaction";
import { invalidOption } from "../write/errors.js";
import { asNewColumn } from "../write/merge-schema.js";
import { checkNames } from "../write/options.js";
import { constraintKey } from "../write/rules/conditions.js";
import { FIELD_KEYS, withMetadata } from "../write/rules/field-rules.js";

/** What a new table is like. */
export interface TableDefinition {
  /** The columns, as a schema or as SQL such as `id BIGINT NOT NULL, city STRING`. By default those of the data. */
  readonly schema?: StructType | string;
  /** A table whose columns, layout, properties and description to copy. The other options take precedence. */
  readonly like?: Snapshot | { readonly snapshot: Snapshot };
  readonly partitionBy?: readonly string[];
  /** Up to four columns or nested fields (`address.city`). A table is partitioned or clustered, never both. */
  readonly clusterBy?: readonly (string | ColumnPath)[];
  /** CHECK constraints: SQL conditions by name. */
  readonly constraints?: Readonly<Record<string, string>>;
  readonly properties?: Readonly<Record<string, string>>;
  readonly name?: string;
  readonly description?: string;
}

/** A definition as a transaction takes it, and what its author should be told. */
export interface ResolvedDefinition {
  readonly definition: NewTableMetadata;
  readonly notices: readonly string[];
}

const MAPPING_MODE = "delta.columnMapping.mode";
const NEEDS_MAPPING = /[ ,;{}()\n\t=]/;

/** A column by its exact name, or else by a dotted path. */
export function toColumnPath(schema: StructType, column: string | ColumnPath): ColumnPath {
  if (typeof column !== "string") return column;
  return fieldIndex(schema, column) >= 0 || !/[.`]/.test(column) ? [column] : parseColumnPath(column);
}

/** The columns that the definition states, if it does. No identity value has been used in a new table. */
export function declaredSchema(options: TableDefinition): StructType | undefined {
  if (options.schema !== undefined && options.like !== undefined) {
    throw invalidOption("Both a schema and a table to be like were given.", "Give only one of them.");
  }
  const schema =
    typeof options.schema === "string" ? parseColumns(options.schema) : (options.schema ?? modelOf(options)?.schema);
  if (schema === undefined) return undefined;
  if (schema?.kind !== "struct" || !Array.isArray(schema.fields)) {
    throw invalidOption(
      "The schema is neither SQL text nor a struct type.",
      'Pass, for example, "id BIGINT, city STRING".',
    );
  }
  return types.struct(schema.fields.map((field) => withMetadata(field, FIELD_KEYS.identityMark, undefined)));
}

/** The columns that a table gets from data alone. */
export function inferredSchema(data: StructType): StructType {
  if (data.fields.length === 0) {
    throw invalidOption("The data has no columns to make a table from.", "Give the table a schema, or some rows.");
  }
  return types.struct(data.fields.map(asNewColumn));
}

/** Completes a definition whose columns have been settled. */
export async function resolveDefinition(options: TableDefinition, schema: StructType): Promise<ResolvedDefinition> {
  checkNames("partitionBy", options.partitionBy);
  checkNames("clusterBy", options.clusterBy);
  const model = modelOf(options);
  const layoutModel = options.partitionBy?.length || options.clusterBy?.length ? undefined : model;
  const constraints = Object.entries(options.constraints ?? {}).map(([name, sql]) => [constraintKey(name), sql]);
  const properties = { ...model?.metadata.configuration, ...options.properties, ...Object.fromEntries(constraints) };
  const mapping = mappingFor(schema, properties);
  const clusterBy = options.clusterBy?.map((column) => toColumnPath(schema, column));
  const definition = {
    schema,
    partitionColumns: options.partitionBy ?? layoutModel?.partitionColumns,
    clusteringColumns: clusterBy ?? (layoutModel && (await clusteringColumns(layoutModel))),
    properties: { ...properties, ...mapping.properties },
    name: options.name,
    description: options.description ?? model?.metadata.description,
  };
  return { definition, notices: mapping.notices };
}

function modelOf({ like }: TableDefinition): Snapshot | undefined {
  if (like === undefined) return undefined;
  if (typeof like !== "object" || like === null) {
    throw invalidOption("The option like is not a table.", "Open the table to copy, and pass that.");
  }
  return "snapshot" in like ? like.snapshot : like;
}

function mappingFor(
  schema: StructType,
  properties: Readonly<Record<string, string>>,
): { properties?: Record<string, string>; notices: string[] } {
  const isChosen = Object.keys(properties).some((key) => key.toLowerCase() === MAPPING_MODE.toLowerCase());
  const odd = allFields(schema).find(({ field }) => NEEDS_MAPPING.test(field.name));
  if (isChosen || odd === undefined) return { notices: [] };
  const notice = `Column mapping was turned on, because the name of the column ${printColumnPath(odd.path)} needs it. Readers of the table must support column mapping.`;
  return { properties: { [MAPPING_MODE]: "name" }, notices: [notice] };
}
