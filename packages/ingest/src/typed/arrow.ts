import { open } from "node:fs/promises";
import { fromArrowSchema, fromRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import { isDeltaError, messageOf, type StructType } from "@delta-kernel/kernel";
import { CompressionType, compressionRegistry, type RecordBatch, RecordBatchReader, type Schema } from "apache-arrow";
import { decompress as unzstd } from "fzstd";
import { decompress as unlz4 } from "lz4js";
import { errorAt, malformed } from "../errors.js";
import { startsWith } from "../input/byte-stream.js";
import type { OpenedInput } from "../input/opened.js";
import type { TypedReader } from "./typed-reader.js";

/** Reads the schema of an Arrow IPC stream or file. */
export async function openArrow(input: OpenedInput, table: StructType | undefined): Promise<TypedReader> {
  const { name } = input;
  addCodecs();
  const path = startsWith(input.head, "ARROW1") ? await input.localPath() : undefined;

  /** Gives the schema first, and then the batches. */
  async function* contents(pass: "trial" | "final"): AsyncGenerator<Schema | RecordBatch> {
    const file = path === undefined ? undefined : await open(path);
    try {
      const reader = await (
        await (file ? RecordBatchReader.from(file) : RecordBatchReader.from(input.bytes(pass)))
      ).open();
      yield reader.schema;
      yield* reader;
    } catch (error) {
      if (isDeltaError(error)) throw error;
      throw errorAt(
        name,
        undefined,
        malformed(`the Arrow data cannot be read (${messageOf(error)})`, "Check that it is whole."),
      );
    } finally {
      await file?.close();
    }
  }

  const trial = contents("trial");
  const header = (await trial.next()).value as Schema | undefined;
  await trial.return(undefined);
  if (!header) throw errorAt(name, undefined, malformed("the Arrow data has no schema", "Check that it is whole."));
  const schema = fromArrowSchema(header, table);
  return {
    name,
    schema,
    async *read() {
      for await (const part of contents("final")) if ("numRows" in part) yield fromRecordBatch(part, schema);
    },
  };
}

/** Feather files are compressed by default, and Arrow JS brings no codec. One that the program has set stays. */
function addCodecs(): void {
  const codecs = [
    [CompressionType.LZ4_FRAME, unlz4],
    [CompressionType.ZSTD, unzstd],
  ] as const;
  for (const [type, decode] of codecs) {
    // The copy starts a buffer of its own, which views of 64-bit values need.
    if (!compressionRegistry.get(type)) compressionRegistry.set(type, { decode: (bytes) => decode(bytes).slice() });
  }
}
