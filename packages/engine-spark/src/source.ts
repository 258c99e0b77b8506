import { type AbortOptions, DeltaError, type StructType } from "@delta-kernel/kernel";
import type { BatchStream, Cluster, ClusterSource } from "@delta-kernel/table";
import type { Int64, Literal, Relation } from "./connect/messages.js";
import type { Runner } from "./runner.js";

/** A value for a `:name` in a query. A whole `number` is a `BIGINT`, and a `Date` is a `TIMESTAMP`. */
export type QueryParameter = null | boolean | number | bigint | string | Date | Uint8Array;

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

/** A query whose values travel apart from its text. */
export function boundQuery(text: string, values: Readonly<Record<string, QueryParameter>>): Relation {
  const parameters = Object.entries(values).map(([name, value]) => [name, { literal: literalOf(name, value) }]);
  return { query: { text, parameters: Object.fromEntries(parameters) } };
}

function literalOf(name: string, value: QueryParameter): Literal {
  if (value === null) return { null: { null: {} } };
  if (typeof value === "boolean") return { boolean: value };
  if (typeof value === "string") return { string: value };
  if (typeof value === "number")
    return Number.isSafeInteger(value) ? { long: int64(BigInt(value)) } : { double: value };
  if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return { long: int64(value) };
  if (value instanceof Date && !Number.isNaN(value.getTime()))
    return { timestamp: int64(BigInt(value.getTime()) * 1000n) };
  if (value instanceof Uint8Array) return { binary: value };
  const remedy = "Give null, a boolean, a number, a 64-bit bigint, a string, a Date or a Uint8Array.";
  throw new DeltaError("INVALID_ARGUMENT", `The query parameter ${name} has a value that cannot be bound.`, remedy);
}

function int64(value: bigint): Int64 {
  return { low: Number(BigInt.asIntN(32, value)), high: Number(BigInt.asIntN(32, value >> 32n)) };
}
