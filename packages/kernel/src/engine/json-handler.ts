import type { StructType } from "../schema/types.js";
import type { Batch, BytesVector } from "../vectors/vector.js";

/** Options of {@link JsonHandler.parse}. */
export interface JsonParseOptions {
  /**
   * Makes a value that does not fit its type null, and a text that is not a JSON object a row of nulls, where both
   * are otherwise errors. For statistics, which only ever serve as hints.
   */
  readonly lenient?: boolean;
}

/**
 * Turns JSON objects (log lines and statistics) into batches and back. Numbers never pass through a double unless
 * their type is one, so longs and decimals are exact.
 *
 * Dates are `"2024-01-31"`, timestamps are ISO 8601 (UTC when they name no offset), binary is Base64, maps are
 * objects, and the floats that JSON lacks are `"NaN"`, `"Infinity"` and `"-Infinity"`.
 */
export interface JsonHandler {
  /**
   * Parses one object from each row of `texts`, giving one row for each. Keys match field names exactly; other keys
   * are ignored. A missing key is null, whatever the field declares. A null text, or one of white space alone, is a
   * row of nulls. Rejects with `INVALID_JSON`, with the row's index in `details.row` where that is known.
   */
  parse(texts: BytesVector, schema: StructType, options?: JsonParseOptions): Promise<Batch>;

  /** Prints each row as one object, with no line break. Null fields are left out; null map values and elements stay. */
  serialize(batch: Batch): Promise<BytesVector>;
}
