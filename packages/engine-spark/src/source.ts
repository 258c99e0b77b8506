import { type AbortOptions, DeltaError, type StructType } from "@delta-kernel/kernel";
import type { BatchStream, Cluster, ClusterSource } from "@delta-kernel/table";
import type { Relation } from "./connect/messages.js";
import type { Runner } from "./runner.js";

const relations = new WeakMap<ClusterSource, Relation>();

/** Rows that Spark computes, as a source for writes and merges. */
export function sourceOf(cluster: Cluster, runner: () => Promise<Runner>, relation: Relation): ClusterSource {
  const schema = async (options: AbortOptions = {}): Promise<StructType> =>
    (await runner()).schemaOf(relation, options);
  const open = async ({ signal }: AbortOptions = {}): Promise<BatchStream> => {
    const columns = await schema({ signal });
    return { schema: columns, batches: (await runner()).batches({ rows: relation }, columns, { signal }) };
  };
  const source = { cluster, schema, open };
  relations.set(source, relation);
  return source;
}

export function relationOf(source: ClusterSource): Relation {
  const relation = relations.get(source);
  if (relation) return relation;
  throw new DeltaError("INVALID_ARGUMENT", "The source was not made by this cluster.", "Use its query or read method.");
}
