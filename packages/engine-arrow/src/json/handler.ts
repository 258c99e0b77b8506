import { DeltaError, isDeltaError, type JsonHandler, type StructType } from "@delta-kernel/kernel";
import {
  type Batch,
  BytesBuilder,
  type BytesVector,
  isValid,
  valueReader,
  valueToJson,
} from "@delta-kernel/kernel/vectors";
import { JsonCursor } from "./cursor.js";
import { StructDecoder } from "./nested-decoders.js";

/** Options of {@link createJsonHandler}. */
export interface JsonHandlerOptions {
  /** Makes a key that the schema lacks an error, for data in which no value may be passed over. */
  readonly exactKeys?: boolean;
}

/** The {@link JsonHandler} that decodes UTF-8 straight into vectors, with no object for each row. */
export function createJsonHandler({ exactKeys = false }: JsonHandlerOptions = {}): JsonHandler {
  return {
    parse: async (texts, schema, options) =>
      parse(texts, schema, new JsonCursor(texts.bytes, options?.lenient ?? false, exactKeys)),
    serialize: async (batch) => serialize(batch),
  };
}

function parse(texts: BytesVector, schema: StructType, cursor: JsonCursor): Batch {
  const decoder = new StructDecoder(schema, "");
  for (let row = 0; row < texts.length; row++) {
    cursor.reset(texts.offsets[row], texts.offsets[row + 1]);
    try {
      if (!isValid(texts, row) || cursor.atEnd()) decoder.appendNull();
      else {
        decoder.decodeObject(cursor);
        if (!cursor.atEnd()) throw cursor.unexpected("the end of the text");
      }
    } catch (error) {
      if (!isDeltaError(error, "INVALID_JSON")) throw error;
      if (!cursor.lenient) throw new DeltaError(error.code, error.problem, error.remedy, { details: { row } });
      decoder.truncate(row);
      decoder.appendNull();
    }
  }
  return { schema, length: texts.length, columns: decoder.finish().children };
}

function serialize({ schema, length, columns }: Batch): BytesVector {
  const read = valueReader({ layout: "struct", length, validity: null, children: columns }, schema);
  const lines = new BytesBuilder();
  for (let row = 0; row < length; row++) lines.append(valueToJson(schema, read(row), { omitNullFields: true }));
  return lines.finish();
}
