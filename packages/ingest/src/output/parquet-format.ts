import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { type FileContent, type FileInfo, mapFields } from "@delta-kernel/kernel";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import type { BatchStream } from "@delta-kernel/table";

/** Takes all of a file's bytes, with back-pressure. */
export type ByteSink = (bytes: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array>) => Promise<void>;

/** A store whose one file is wherever the output goes. */
class OutputFileSystem extends MemoryFileSystem {
  constructor(private readonly sink: ByteSink) {
    super();
  }

  override async write(url: string, content: FileContent): Promise<FileInfo> {
    await this.sink(content instanceof Uint8Array ? [content] : content);
    return { url, size: 0, modificationTime: 0 };
  }
}

/** One Parquet file, written a row group at a time. */
export async function writeParquet({ schema, batches }: BatchStream, sink: ByteSink): Promise<void> {
  const { parquet } = createArrowEngine({ fileSystem: new OutputFileSystem(sink) });
  const plain = mapFields(schema, (field) => ({ ...field, nullable: true, metadata: {} }));
  const writer = parquet.createWriter("memory://output/rows.parquet", { schema: plain });
  try {
    for await (const batch of batches) await writer.write(batch);
    await writer.close();
  } catch (error) {
    await writer.abort();
    throw error;
  }
}
