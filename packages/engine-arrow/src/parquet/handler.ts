import type { FileSystem, ParquetHandler, ParquetWriteRequest, ParquetWriter } from "@delta-kernel/kernel";
import type { ReadContext } from "./read/read-file.js";

/** Reads and writes Parquet with parquet-wasm. Its code loads on first use. */
export function createParquetHandler(context: ReadContext): ParquetHandler {
  const { fileSystem } = context;
  return {
    async *read(file, request) {
      const { readFile } = await import("./read/read-file.js");
      yield* readFile(context, file, request);
    },
    async describe(file, options = {}) {
      const { describeFile } = await import("./read/read-file.js");
      return describeFile(fileSystem, file, options);
    },
    createWriter: (url, request) => lazyWriter(fileSystem, url, request),
  };
}

function lazyWriter(fileSystem: FileSystem, url: string, request: ParquetWriteRequest): ParquetWriter {
  let writer: ParquetWriter | undefined;
  const load = async (): Promise<ParquetWriter> => {
    const { FileWriter } = await import("./write/file-writer.js");
    writer ??= new FileWriter(fileSystem, url, request);
    return writer;
  };
  return {
    get estimatedSize() {
      return writer?.estimatedSize ?? 0;
    },
    write: async (batch) => (writer ?? (await load())).write(batch),
    close: async () => (writer ?? (await load())).close(),
    abort: async () => (writer ?? (await load().catch(() => undefined)))?.abort(),
  };
}
