import { fromArrowSchema, fromRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import { isDeltaError, messageOf, type StructType } from "@delta-kernel/kernel";
import { type AsyncRecordBatchStreamReader, RecordBatchReader } from "apache-arrow";
import { errorAt, malformed } from "../errors.js";
import { peek, startsWith } from "../input/byte-stream.js";
import type { OpenedInput } from "../input/opened.js";
import type { TypedReader } from "./typed-reader.js";

/** Arrow's file format is its stream format between a magic word and a footer. */
const FILE_MAGIC = "ARROW1\0\0";

/** Reads the schema of an Arrow IPC stream or file. */
export async function openArrow(input: OpenedInput, table: StructType | undefined): Promise<TypedReader> {
  const { name } = input;
  const damaged = (error: unknown): unknown =>
    isDeltaError(error)
      ? error
      : errorAt(
          name,
          undefined,
          malformed(`the Arrow data cannot be read (${messageOf(error)})`, "Write it again, uncompressed."),
        );
  const open = async (pass: "trial" | "final"): Promise<AsyncRecordBatchStreamReader> =>
    (await RecordBatchReader.from(streamOf(input.bytes(pass)))).open();
  let schema: StructType;
  try {
    const reader = await open("trial");
    schema = fromArrowSchema(reader.schema, table);
    await reader.cancel();
  } catch (error) {
    throw damaged(error);
  }
  return {
    name,
    schema,
    async *read() {
      try {
        for await (const batch of await open("final")) yield fromRecordBatch(batch, schema);
      } catch (error) {
        throw damaged(error);
      }
    },
  };
}

async function* streamOf(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { head, all } = await peek(bytes, FILE_MAGIC.length);
  let skip = startsWith(head, FILE_MAGIC) ? FILE_MAGIC.length : 0;
  for await (const chunk of all) {
    yield chunk.subarray(skip);
    skip = 0;
  }
}
