import { createArrowEngine } from "@delta-kernel/engine-arrow";
import type { OpenedInput } from "../input/opened.js";
import type { TypedReader } from "./typed-reader.js";

/** Reads a Parquet file's footer. */
export async function openParquet(input: OpenedInput, signal: AbortSignal | undefined): Promise<TypedReader> {
  const { fileSystem, info } = await input.stored();
  const { parquet } = createArrowEngine({ fileSystem });
  const { schema } = await parquet.describe(info, { signal });
  return { name: input.name, schema, read: (wanted) => parquet.read(info, { schema: wanted, signal }) };
}
