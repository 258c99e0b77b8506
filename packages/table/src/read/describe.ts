import type { AbortOptions, ColumnPath, Protocol, Snapshot, StructType } from "@delta-kernel/kernel";

/** The facts about one version of a table. */
export interface TableDescription {
  readonly location: string;
  readonly id: string;
  readonly name?: string;
  readonly description?: string;
  readonly version: number;
  /** Milliseconds since 1970, if the table records it. */
  readonly createdTime?: number;
  readonly protocol: Omit<Protocol, "kind">;
  readonly schema: StructType;
  readonly partitionColumns: readonly string[];
  readonly clusteringColumns: readonly ColumnPath[];
  readonly properties: Readonly<Record<string, string>>;
  readonly numFiles: number;
  readonly sizeInBytes: number;
}

export async function describeTable(snapshot: Snapshot, options: AbortOptions): Promise<TableDescription> {
  const { url: location, version, metadata, schema, partitionColumns, properties } = snapshot;
  const { id, name, description, createdTime } = metadata;
  const { kind: _kind, ...protocol } = snapshot.protocol;
  const isClustered = protocol.writerFeatures?.includes("clustering");
  const clustering = isClustered
    ? await (await import("@delta-kernel/kernel/transaction")).clusteringColumns(snapshot)
    : undefined;
  const clusteringColumns = clustering ?? [];
  const size = await snapshot.summary(options);
  return {
    location,
    id,
    name,
    description,
    version,
    createdTime,
    protocol,
    schema,
    partitionColumns,
    clusteringColumns,
    properties,
    ...size,
  };
}
