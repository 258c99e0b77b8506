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

/** The {@link JsonHandler} that decodes UTF-8 straight into vectors, with no object for each row. */
export function createJsonHandler(): JsonHandler {
  return {
    parse: async (texts, schema, options) => parse(texts, schema, options?.lenient ?? false),
    serialize: async (batch) => serialize(batch),
  };
}

function parse(texts: BytesVector, schema: StructType, lenient: boolean): Batch {
  const decoder = new StructDecoder(schema, "");
  const cursor = new JsonCursor(texts.bytes, lenient);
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
      if (!lenient) throw new DeltaError(error.code, error.problem, error.remedy, { details: { row } });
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
