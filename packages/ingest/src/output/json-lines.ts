import type { DataType, StructType } from "@delta-kernel/kernel";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { type BytesVector, stringAt, type Vector, valueReader, valueToJson } from "@delta-kernel/kernel/vectors";
import type { BatchStream } from "@delta-kernel/table";

const CHUNK_BYTES = 256 * 1024;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** Collects output as UTF-8, so that text which is already in that form never becomes a string. */
class Output {
  length = 0;
  private bytes = new Uint8Array(2 * CHUNK_BYTES);

  text(text: string): void {
    const bytes = this.reserve(text.length * 3);
    let at = this.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) {
        const rest = encodeUtf8(text.slice(index));
        bytes.set(rest, at);
        at += rest.length;
        break;
      }
      bytes[at++] = code;
    }
    this.length = at;
  }

  /** A row of a string column, as JSON. */
  string(strings: BytesVector, row: number): void {
    const { offsets, bytes: source } = strings;
    const end = offsets[row + 1];
    const bytes = this.reserve(end - offsets[row] + 2);
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let from = offsets[row]; from < end; from++) {
      const byte = source[from];
      if (byte < 0x20 || byte >= 0x80 || byte === QUOTE || byte === BACKSLASH) {
        this.text(JSON.stringify(stringAt(strings, row)));
        return;
      }
      bytes[at++] = byte;
    }
    bytes[at++] = QUOTE;
    this.length = at;
  }

  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  private reserve(more: number): Uint8Array {
    if (this.length + more > this.bytes.length) {
      const grown = new Uint8Array(2 * (this.length + more));
      grown.set(this.bytes.subarray(0, this.length));
      this.bytes = grown;
    }
    return this.bytes;
  }
}

type RowPrinter = (row: number) => void;

function printerOf(output: Output, vector: Vector, type: DataType): RowPrinter {
  const print = valuePrinter(output, vector, type);
  const { validity } = vector;
  return validity === null ? print : (row) => (validity[row] === 1 ? print(row) : output.text("null"));
}

/** Strings, and the structs and maps that hold them, have a way of their own. All else is spelt by `valueToJson`. */
function valuePrinter(output: Output, vector: Vector, type: DataType): RowPrinter {
  if (vector.layout === "bytes" && type.kind === "string") return (row) => output.string(vector, row);
  if (vector.layout === "bigint" && type.kind === "long") return (row) => output.text(String(vector.values[row]));
  if (vector.layout === "struct" && type.kind === "struct") return objectPrinter(output, vector.children, type);
  if (vector.layout === "map" && type.kind === "map" && type.key.kind === "string") {
    const [key, value] = [printerOf(output, vector.keys, type.key), printerOf(output, vector.values, type.value)];
    const { offsets } = vector;
    return (row) => {
      output.text("{");
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
        if (entry > offsets[row]) output.text(",");
        key(entry);
        output.text(":");
        value(entry);
      }
      output.text("}");
    };
  }
  const read = valueReader(vector, type);
  return (row) => output.text(valueToJson(type, read(row)));
}

function objectPrinter(output: Output, columns: readonly Vector[], { fields }: StructType): RowPrinter {
  const keys = fields.map(({ name }, index) => `${index === 0 ? "" : ","}${JSON.stringify(name)}:`);
  const printers = fields.map(({ type }, index) => printerOf(output, columns[index], type));
  return (row) => {
    output.text("{");
    for (let index = 0; index < keys.length; index++) {
      output.text(keys[index]);
      printers[index](row);
    }
    output.text("}");
  };
}

/** One JSON object a line. */
export async function* jsonLines({ schema, batches }: BatchStream): AsyncGenerator<Uint8Array> {
  const output = new Output();
  for await (const batch of batches) {
    const print = objectPrinter(output, batch.columns, schema);
    for (let row = 0; row < batch.length; row++) {
      print(row);
      output.text("\n");
      if (output.length >= CHUNK_BYTES) yield output.take();
    }
    if (output.length > 0) yield output.take();
  }
}
