import { DeltaError, type StructType } from "@delta-kernel/kernel";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { errorAt, quoted, recordTooLarge } from "../errors.js";
import { countLines, peek } from "../input/byte-stream.js";
import { asUtf8 } from "../input/encoding.js";
import type { OpenedInput } from "../input/opened.js";
import { DEFAULT_MAX_RECORD_SIZE, type ReadFilesOptions } from "../options.js";
import { dateFormat } from "../text/dates.js";
import { type FileFacts, type Notation, settle } from "../text/notation.js";
import { fieldNamed, isGuessed } from "../text/plan.js";
import { TextProfile } from "../text/profile.js";
import { nameKey, Shape } from "../text/shape.js";
import type { Sampling, TextReader } from "../text/text-reader.js";
import { type DataRows, dataRows } from "./data-rows.js";
import { type CsvColumn, CsvDecoder, parseCell, typeDefault } from "./decode.js";
import { detectDialect, type Head, sampleRows } from "./dialect.js";
import { detectLayout } from "./layout.js";
import { splitCsv } from "./split.js";

const HEAD_SIZE = 2 ** 16;

/** Finds out how a CSV or TSV file is laid out and what its columns hold. */
export async function sampleCsv(
  input: OpenedInput,
  sampling: Sampling,
  options: ReadFilesOptions,
): Promise<TextReader> {
  const { name } = input;
  const maxRecordSize = options.maxRecordSize ?? DEFAULT_MAX_RECORD_SIZE;
  const text = (pass: "trial" | "final"): AsyncIterable<Uint8Array> => asUtf8(name, input.bytes(pass), options);
  const head = await readHead(name, () => text("trial"), maxRecordSize);
  const dialect = await detectDialect(head, input.format, options);
  const layout = detectLayout(name, await sampleRows(head, dialect, options.header || 1), sampling.table, options);
  const data = (pass: "trial" | "final"): AsyncIterable<DataRows> =>
    dataRows(name, splitCsv(name, text(pass), dialect, maxRecordSize), layout.firstDataLine, options);

  const format = options.dateFormat === undefined ? undefined : dateFormat(options.dateFormat);
  const profiles = layout.names.map((column) => new TextProfile(fieldNamed(sampling.table, column)?.type, format));
  const complete = await profile(data("trial"), profiles, sampling.size, options);
  const facts: FileFacts = {
    name,
    delimiter: dialect.delimiter,
    options,
    dateFormat: format,
    complete,
    repeatable: input.repeatable,
    profiles,
  };
  const names = layout.names.map((column, index) => column || (profiles[index].count > 0 ? `_c${index}` : ""));
  const shape = new Shape("");
  const notations = names.map((column, index) =>
    column ? settle(column, profiles[index], facts, shape.field(column)) : undefined,
  );
  const unnamed = names.flatMap((column, index) => (column ? [] : [index]));
  return {
    name,
    shape,
    async *read(plan) {
      const decoder = new CsvDecoder(columnsOf(names, notations, plan, options), unnamed, layout, options);
      for await (const rows of data("final")) yield decoder.decode(rows);
    },
  };
}

/** Enough of a file's start to hold a few rows, however long they are. */
async function readHead(name: string, open: () => AsyncIterable<Uint8Array>, maxRecordSize: number): Promise<Head> {
  for (let size = HEAD_SIZE; ; size *= 8) {
    for await (const bytes of (await peek(open(), size + 1)).all) {
      const head = { bytes: bytes.subarray(0, size), complete: bytes.length <= size };
      const lines = countLines(head.bytes, 0, size);
      if (head.complete || lines >= 10 || (size > maxRecordSize && lines > 0)) return head;
      if (size > maxRecordSize) throw errorAt(name, 1, recordTooLarge(maxRecordSize));
      break;
    }
  }
}

/** Shows the profiles the first `size` bytes of rows, and says whether those were all. */
async function profile(
  data: AsyncIterable<DataRows>,
  profiles: readonly TextProfile[],
  size: number,
  options: ReadFilesOptions,
): Promise<boolean> {
  let seen = 0;
  for await (const { rows, picked } of data) {
    if (seen >= size) return false;
    seen += rows.source.length;
    for (const row of picked) {
      const line = (): number => rows.line(row);
      if (rows.width(row) > profiles.length && !rows.isBlank(row, profiles.length)) continue;
      for (const [column, columnProfile] of profiles.entries()) {
        const text = columnProfile.open ? rows.cell(row, column) : "";
        if (text !== "" && !options.nullText?.includes(text)) columnProfile.add(text, line);
      }
    }
  }
  return true;
}

function columnsOf(
  names: readonly string[],
  notations: readonly (Notation | undefined)[],
  plan: StructType,
  options: ReadFilesOptions,
): CsvColumn[] {
  const defaults = new Map(Object.entries(options.defaults ?? {}).map(([column, text]) => [nameKey(column), text]));
  const unknown = Object.keys(options.defaults ?? {}).find((column) => !fieldNamed(plan, column));
  if (unknown !== undefined) {
    throw new DeltaError(
      "COLUMN_NOT_FOUND",
      `There is a default for "${unknown}", which is not in the input.`,
      `${didYouMean(unknown, names)}Check its name.`,
    );
  }
  return notations.flatMap((notation, index) => {
    const field = fieldNamed(plan, names[index]);
    if (!field || !notation) return [];
    const rule = { ...notation, type: field.type, guessed: isGuessed(field) };
    const text = defaults.get(nameKey(field.name)) ?? (options.useTypeDefaults ? typeDefault(field.type) : undefined);
    const fallback = text === undefined ? null : parseCell(text, rule);
    if (fallback !== undefined) return [{ index, field, rule, fallback }];
    throw new DeltaError(
      "INVALID_ARGUMENT",
      `The default ${quoted(text ?? "")} does not fit the column "${field.name}".`,
      "Give a value of its type.",
    );
  });
}
