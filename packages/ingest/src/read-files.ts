import { DeltaError, type StructField, type StructType, sameType, types } from "@delta-kernel/kernel";
import { sparkTypeName } from "@delta-kernel/kernel/expressions";
import { type Batch, nullVector } from "@delta-kernel/kernel/vectors";
import type { BatchSource, BatchSourceOptions, BatchStream } from "@delta-kernel/table";
import { checkOptions } from "./check-options.js";
import { type OpenedInput, openInput, TemporaryFiles } from "./input/opened.js";
import { type FileInput, resolveInput } from "./input/resolve.js";
import { onceEach } from "./notices.js";
import type { ReadFilesOptions } from "./options.js";
import { Rejects } from "./rejects.js";
import { fieldNamed, planSchema, withoutMarks } from "./text/plan.js";
import { Shape } from "./text/shape.js";
import type { Sampling, TextReader } from "./text/text-reader.js";
import type { TypedReader } from "./typed/typed-reader.js";

/** Types are inferred from this much text, shared among the files. */
const SAMPLE_SIZE = 4 * 2 ** 20;

type Reader = TextReader | TypedReader;

/**
 * CSV, TSV, JSON, JSON Lines, Parquet and Arrow files, plain or in gzip, as data for any write or merge. They are
 * streamed, and the table's schema guides their parsing. See {@link withFiles} for types that widen by themselves.
 *
 * @example
 * ```ts
 * await DeltaTable.write("./orders", readFiles("exports/*.csv", { nullText: ["n/a"] }));
 * ```
 */
export function readFiles(inputs: FileInput | readonly FileInput[], options: ReadFilesOptions = {}): BatchSource {
  checkOptions(options);
  return {
    async open(target) {
      const temporary = new TemporaryFiles();
      try {
        return await openFiles(
          [inputs].flat(),
          target,
          { ...options, onNotice: onceEach(options.onNotice) },
          temporary,
        );
      } catch (error) {
        temporary.remove();
        throw error;
      }
    },
  };
}

async function openFiles(
  inputs: readonly FileInput[],
  target: BatchSourceOptions,
  options: ReadFilesOptions,
  temporary: TemporaryFiles,
): Promise<BatchStream> {
  const { tableSchema: table, varying = false, signal } = target;
  const found = (await Promise.all(inputs.map((input) => resolveInput(input, options.storage, signal)))).flat();
  if (found.length === 0) throw new DeltaError("INVALID_ARGUMENT", "There are no files to read.", "Name at least one.");
  const sampling = { table, varying, size: options.inferAll ? Number.POSITIVE_INFINITY : SAMPLE_SIZE / found.length };
  const readers: Reader[] = [];
  const shape = new Shape("");
  for (const input of found) {
    signal?.throwIfAborted();
    const reader = await openReader(await openInput(input, options, temporary), sampling, options, signal);
    if ("shape" in reader) shape.merge(reader.shape);
    readers.push(reader);
  }
  const wanted = (schema: StructType): StructType =>
    types.struct(
      schema.fields.filter((field) => !(table && options.ignoreExtraColumns) || fieldNamed(table, field.name)),
    );
  const typed = readers.flatMap((reader) => ("schema" in reader ? wanted(reader.schema).fields : []));
  const known = table ?? (typed.length > 0 ? unionOf(typed) : undefined);
  const plan = planSchema(shape, known, { ...options, ignoreExtraColumns: table && options.ignoreExtraColumns });
  for (const path of shape.mixedFields("").filter((name) => !fieldNamed(known, name.split(".")[0]))) {
    options.onNotice?.(
      `The field "${path}" has values of different types, so it is kept as ${options.keepAs === "variant" ? "a variant" : "text"}.`,
    );
  }
  const schema = unionOf([...typed, ...withoutMarks(plan).fields]);

  async function* batches(): AsyncGenerator<Batch> {
    const rejects = new Rejects(options);
    try {
      for (const reader of readers) {
        for await (const { batch, bad } of "shape" in reader
          ? reader.read(plan)
          : readTyped(reader, wanted(reader.schema))) {
          signal?.throwIfAborted();
          await rejects.report(reader.name, batch.length, bad);
          if (batch.length > 0) yield varying ? batch : conform(reader.name, batch, schema);
        }
      }
      rejects.finish();
    } finally {
      temporary.remove();
    }
  }
  return { schema, batches: batches() };
}

async function openReader(
  input: OpenedInput,
  sampling: Sampling,
  options: ReadFilesOptions,
  signal?: AbortSignal,
): Promise<Reader> {
  switch (input.format) {
    case "csv":
    case "tsv":
      return (await import("./csv/reader.js")).sampleCsv(input, sampling, options);
    case "json":
    case "jsonl":
      return (await import("./json/reader.js")).sampleJson(input, sampling, options);
    case "parquet":
      return (await import("./typed/parquet.js")).openParquet(input, signal);
    case "arrow":
      return (await import("./typed/arrow.js")).openArrow(input, sampling.table);
  }
}

async function* readTyped(reader: TypedReader, wanted: StructType): AsyncGenerator<{ batch: Batch; bad: [] }> {
  for await (const batch of reader.read(wanted)) yield { batch: conform(reader.name, batch, wanted), bad: [] };
}

/** Of fields with the same name, the first counts. */
function unionOf(fields: readonly StructField[]): StructType {
  const union = new Map<string, StructField>();
  for (const field of fields) {
    const first = union.get(field.name.toLowerCase());
    if (!first || first.type.kind === "void") union.set(field.name.toLowerCase(), field);
  }
  return types.struct([...union.values()]);
}

/** A batch with exactly the columns of `schema`, null where it has none. */
function conform(file: string, batch: Batch, schema: StructType): Batch {
  const columns = schema.fields.map(({ name, type }) => {
    const own = fieldNamed(batch.schema, name);
    if (!own || own.type.kind === "void") return nullVector(type, batch.length);
    if (sameType(own.type, type)) return batch.columns[batch.schema.fields.indexOf(own)];
    const problem = `The column "${name}" is ${sparkTypeName(own.type)} in ${file}, and ${sparkTypeName(type)} in an earlier file.`;
    throw new DeltaError("SCHEMA_MISMATCH", problem, "Load the files one at a time.", {
      details: { file, column: name },
    });
  });
  return { schema, length: batch.length, columns };
}
