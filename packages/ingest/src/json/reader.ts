import { type StructType, types } from "@delta-kernel/kernel";
import { isFilledWhenAbsent } from "@delta-kernel/kernel/toolkit";
import { stringAt } from "@delta-kernel/kernel/vectors";
import { errorAt, tooManyColumns } from "../errors.js";
import { asUtf8 } from "../input/encoding.js";
import type { OpenedInput } from "../input/opened.js";
import { DEFAULT_MAX_RECORD_SIZE, MAX_COLUMNS, type ReadFilesOptions, type ValueOptions } from "../options.js";
import { dateFormat } from "../text/dates.js";
import { fieldNamed, type PlanOptions, planField } from "../text/plan.js";
import { Shape } from "../text/shape.js";
import type { Sampling, TextReader } from "../text/text-reader.js";
import { jsonDecoder } from "./decode.js";
import { observeRecord } from "./observe.js";
import { isFault, parseRecord } from "./parse-record.js";
import type { JsonRules } from "./record-decoder.js";
import { Reshaper } from "./reshape.js";
import { type JsonRecords, splitJson } from "./split.js";

/** Finds out what the records of a JSON file hold. */
export async function sampleJson(
  input: OpenedInput,
  { table, size, varying }: Sampling,
  options: ReadFilesOptions,
): Promise<TextReader> {
  const { name } = input;
  const reshaper = new Reshaper(options);
  const records = (pass: "trial" | "final"): AsyncIterable<JsonRecords> =>
    splitJson(name, asUtf8(name, input.bytes(pass), options), options.maxRecordSize ?? DEFAULT_MAX_RECORD_SIZE);
  const shape = new Shape("");
  let seen = 0;
  for await (const chunk of records("trial")) {
    const broken = observeRecords(name, chunk, reshaper, shape);
    // Without this, a file that is not JSON at all would be reported as having no columns.
    if (broken && !options.rejectLimit) throw broken;
    seen += chunk.texts.bytes.length;
    if (seen >= size) break;
  }
  return {
    name,
    shape,
    async *read(plan) {
      const decode = jsonDecoder(
        varying && table ? withTableColumns(plan, table, options) : plan,
        reshaper,
        jsonRules(options, table),
      );
      for await (const chunk of records("final")) yield await decode(chunk);
    },
  };
}

/** Notes records in `shape`, and returns the error of the first that is not one. */
export function observeRecords(
  name: string,
  { texts, line }: JsonRecords,
  reshaper: Reshaper,
  shape: Shape,
): Error | undefined {
  let broken: Error | undefined;
  for (let row = 0; row < texts.length; row++) {
    const text = stringAt(texts, row);
    if (text.trim() === "") continue;
    const record = parseRecord(text);
    if (isFault(record)) broken ??= errorAt(name, line(row), record);
    else observeRecord(shape, reshaper.reshape(record));
  }
  if (shape.size() > MAX_COLUMNS) throw errorAt(name, undefined, tooManyColumns());
  return broken;
}

/** A key that the table has may first come late in the input. Columns that the table fills itself are left to it. */
export function withTableColumns(plan: StructType, table: StructType, options: PlanOptions): StructType {
  const unseen = table.fields.filter(
    (field) => !fieldNamed(plan, field.name) && !isFilledWhenAbsent(field) && field.type.kind !== "void",
  );
  return types.struct([...plan.fields, ...unseen.map((field) => planField(field, undefined, options))]);
}

/** The rules that options give. Without a table, no column is an extra one. */
export function jsonRules(options: ValueOptions & PlanOptions, table: StructType | undefined): JsonRules {
  return {
    decimal: options.decimal ?? ".",
    dateFormat: options.dateFormat === undefined ? undefined : dateFormat(options.dateFormat),
    projectOnto: options.ignoreExtraColumns ? table : undefined,
  };
}
