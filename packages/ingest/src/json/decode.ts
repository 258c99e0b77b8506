import type { StructType } from "@delta-kernel/kernel";
import {
  type BytesVector,
  createVectorBuilder,
  filterBatch,
  type StructVector,
  stringAt,
} from "@delta-kernel/kernel/vectors";
import type { BadRecord } from "../rejects.js";
import { withoutMarks } from "../text/plan.js";
import type { Decoded } from "../text/text-reader.js";
import { columnDecoder } from "./column-decoder.js";
import { isFault, parseRecord } from "./parse-record.js";
import { type JsonRules, recordConverter } from "./record-decoder.js";
import type { Reshaper } from "./reshape.js";
import type { JsonRecords } from "./split.js";

/** Turns records' texts into batches of one schema. */
export function jsonDecoder(
  plan: StructType,
  reshaper: Reshaper,
  rules: JsonRules,
): (records: JsonRecords) => Promise<Decoded> {
  const schema = withoutMarks(plan);
  const decodeColumns = reshaper.keepsKeys ? columnDecoder(plan, rules) : undefined;
  const convert = recordConverter(plan, rules);
  return async ({ texts, line }) => {
    const present = presentRecords(texts);
    const columns = await decodeColumns?.(texts);
    if (columns) return { batch: filterBatch({ schema, length: texts.length, columns }, present), bad: [] };
    const builder = createVectorBuilder(schema);
    const bad: BadRecord[] = [];
    for (let row = 0; row < texts.length; row++) {
      if (present[row] === 0) continue;
      const text = stringAt(texts, row);
      const record = parseRecord(text);
      const values = isFault(record) ? record : convert(reshaper.reshape(record));
      if (isFault(values)) bad.push({ line: line(row), text: text.trim(), fault: values });
      else builder.append(values);
    }
    return { batch: { schema, length: builder.length, columns: (builder.finish() as StructVector).children }, bad };
  };
}

/** The rows that are more than white space. */
export function presentRecords({ length, offsets, bytes }: BytesVector): Uint8Array {
  const present = new Uint8Array(length);
  for (let row = 0; row < length; row++) {
    let at = offsets[row];
    while (at < offsets[row + 1] && (bytes[at] === 0x20 || (bytes[at] >= 0x09 && bytes[at] <= 0x0d))) at++;
    present[row] = Number(at < offsets[row + 1]);
  }
  return present;
}
