import { toArrowSchema, toRecordBatch } from "@delta-kernel/engine-arrow/arrow";
import { batchOf } from "@delta-kernel/kernel/vectors";
import type { BatchStream } from "@delta-kernel/table";
import { RecordBatchStreamWriter } from "apache-arrow";

/** Hands over the buffers of an IPC stream as they are, where Arrow's own sinks would queue or join them. */
class BufferCollector extends RecordBatchStreamWriter {
  readonly buffers: Uint8Array[] = [];

  protected override _write(chunk: ArrayBufferView): this {
    if (this._started && chunk.byteLength > 0) {
      this.buffers.push(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
      this._position += chunk.byteLength;
    }
    return this;
  }
}

/** An Arrow IPC stream, which has its schema even without rows. */
export async function* arrowStream({ schema, batches }: BatchStream): AsyncGenerator<Uint8Array> {
  const writer = new BufferCollector();
  writer.reset(undefined, toArrowSchema(schema));
  let empty = true;
  for await (const batch of batches) {
    writer.write(toRecordBatch({ ...batch, schema }));
    empty = false;
    yield* writer.buffers.splice(0);
  }
  // Arrow JS cannot read back a stream of nested columns that has no batch at all.
  if (empty) writer.write(toRecordBatch(batchOf(schema, [])));
  writer.finish();
  yield* writer.buffers;
}
