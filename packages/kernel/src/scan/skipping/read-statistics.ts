import type { Engine } from "../../engine/engine.js";
import type { StructType } from "../../schema/types.js";
import { columnAt } from "../../vectors/access.js";
import { nullVector } from "../../vectors/create.js";
import { takeVector } from "../../vectors/take.js";
import type { Batch, Vector } from "../../vectors/vector.js";
import { narrowing } from "../narrow.js";

/**
 * The statistics of some rows of a batch of adds, from their JSON text if the batch has that and else from their
 * typed form. Only those rows are parsed, and only for the fields of `schema`.
 */
export async function readStatistics(
  engine: Engine,
  adds: Batch,
  rows: Int32Array,
  schema: StructType,
): Promise<Batch> {
  const take = (vector: Vector): Vector => (rows.length === adds.length ? vector : takeVector(vector, rows));
  const json = columnAt(adds, ["add", "stats"])?.vector;
  const typed = columnAt(adds, ["add", "stats_parsed"]);
  // A checkpoint that keeps typed statistics alone may still have a column of nulls for the text.
  const texts = json && (!typed || json.validity?.includes(1) !== false) ? take(json) : undefined;
  if (texts?.layout === "bytes") return engine.json.parse(texts, schema, { lenient: true });
  const struct = typed ? take(narrowing(typed.field.type, schema)(typed.vector)) : nullVector(schema, rows.length);
  return { schema, length: rows.length, columns: struct.layout === "struct" ? struct.children : [] };
}
