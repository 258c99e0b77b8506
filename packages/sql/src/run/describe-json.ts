import type { Properties } from "@delta-kernel/catalog/internal";
import type { DataType, StructField } from "@delta-kernel/kernel";
import { sparkTypeName } from "@delta-kernel/kernel/expressions";
import type { StatementContext } from "../context.js";
import { type Partition, partitionFields, partitionTexts } from "./partitions.js";
import type { TableFacts } from "./table-facts.js";

/** JSON in which a field may be `undefined`, to be left out. */
type Json = null | boolean | number | bigint | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** The document of `DESCRIBE EXTENDED … AS JSON`. */
export async function tableJson(
  context: StatementContext,
  facts: TableFacts,
  partition: Partition | undefined,
): Promise<Json> {
  const { entry, createdTime } = facts;
  const view = entry?.kind === "view" ? entry : undefined;
  const size = partition?.sizeInBytes ?? (await facts.delta?.snapshot.summary(context.options))?.sizeInBytes;
  return {
    table_name: entry?.name ?? facts.location,
    catalog_name: entry?.catalog,
    schema_name: entry?.schema,
    namespace: entry === undefined ? [] : [entry.schema],
    type: facts.type,
    provider: facts.provider,
    columns: facts.schema.fields.map(columnJson),
    partition_values: partition && Object.fromEntries(partitionTexts(partitionFields(facts), partition)),
    partition_columns: facts.partitionColumns.length === 0 ? undefined : facts.partitionColumns,
    clustering_columns: facts.clusteringColumns,
    location: facts.location,
    view_text: view?.query,
    view_original_text: view?.query,
    view_catalog_and_namespace: view && `${view.namespace.catalog}.${view.namespace.schema}`,
    view_query_output_columns: view && facts.schema.fields.map(({ name }) => name),
    comment: facts.comment,
    table_properties: objectOf(facts.properties),
    statistics: size === undefined ? undefined : { size_in_bytes: size },
    storage_properties: entry?.kind === "files" ? objectOf(entry.options) : undefined,
    created_time: createdTime === undefined ? undefined : new Date(createdTime).toISOString().replace(/\.\d+/, ""),
    last_access: "UNKNOWN",
  };
}

function objectOf(properties: Properties): Json | undefined {
  return properties.length === 0 ? undefined : Object.fromEntries(properties);
}

/** A column, or a field of a struct. */
export function columnJson({ name, type, nullable, metadata }: StructField): Json {
  const [, kind, length] = /^(char|varchar)\((\d+)\)$/.exec(String(metadata.__CHAR_VARCHAR_TYPE_STRING)) ?? [];
  return {
    name,
    type: kind === undefined ? typeJson(type) : { name: kind, length: Number(length) },
    comment: metadata.comment,
    nullable,
    default: metadata.CURRENT_DEFAULT,
  };
}

function typeJson(type: DataType): Json {
  switch (type.kind) {
    case "decimal":
      return { name: "decimal", precision: type.precision, scale: type.scale };
    case "string":
      return { name: "string", collation: type.collation?.split(".")[1] ?? "UTF8_BINARY" };
    case "timestamp":
      return { name: "timestamp_ltz" };
    case "array":
      return { name: "array", element_type: typeJson(type.element), element_nullable: type.containsNull };
    case "map":
      return {
        name: "map",
        key_type: typeJson(type.key),
        value_type: typeJson(type.value),
        element_nullable: type.valueContainsNull,
      };
    case "struct":
      return { name: "struct", fields: type.fields.map(columnJson) };
    default:
      return { name: sparkTypeName(type) };
  }
}
