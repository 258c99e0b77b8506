import { decodeUtf8, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { CompactReader, CompactWriter, Wire } from "./compact-protocol.js";

/** How one Thrift type is read and written. */
export interface Codec<T> {
  readonly wire: number;
  read(reader: CompactReader): T;
  write(writer: CompactWriter, value: T): void;
}

/** The values of a codec. */
export type Decoded<C> = C extends Codec<infer T> ? T : never;

const integer = (wire: number): Codec<number> => ({
  wire,
  read: (reader) => reader.integer(),
  write: (writer, value) => writer.integer(value),
});

export const i32 = integer(Wire.i32);
export const i64 = integer(Wire.i64);

export const i8: Codec<number> = {
  wire: Wire.byte,
  read: (reader) => reader.byte(),
  write: (writer, value) => writer.byte(value),
};

export const bool: Codec<boolean> = {
  wire: Wire.true,
  read: (reader) => reader.byte() === Wire.true,
  write: (writer, value) => writer.byte(value ? Wire.true : Wire.false),
};

export const binary: Codec<Uint8Array> = {
  wire: Wire.binary,
  read: (reader) => reader.take(reader.varint()),
  write(writer, value) {
    writer.varint(value.length);
    writer.put(value);
  },
};

export const text: Codec<string> = {
  wire: Wire.binary,
  read: (reader) => decodeUtf8(binary.read(reader)),
  write: (writer, value) => binary.write(writer, encodeUtf8(value)),
};

/** Integers of all widths share one encoding, and so do the two booleans. */
function sameEncoding(found: number, expected: number): boolean {
  const family = (wire: number): number =>
    wire === Wire.false ? Wire.true : wire === Wire.i16 || wire === Wire.i64 ? Wire.i32 : wire;
  return found === expected || family(found) === family(expected);
}

export function list<T>(element: Codec<T>): Codec<readonly T[]> {
  return {
    wire: Wire.list,
    read(reader) {
      const { length, wire } = reader.listHeader();
      if (length > 0 && !sameEncoding(wire, element.wire)) throw new Error("a list in its metadata has the wrong type");
      const values: T[] = [];
      for (let index = 0; index < length; index++) values.push(element.read(reader));
      return values;
    },
    write(writer, values) {
      writer.listHeader(values.length, element.wire);
      for (const value of values) element.write(writer, value);
    },
  };
}

type Fields = Readonly<Record<string, readonly [id: number, codec: Codec<unknown>]>>;
type Values<F extends Fields> = { readonly [Name in keyof F]: Decoded<F[Name][1]> };

/** A struct, or a union. Fields that are not declared are passed over. */
export function struct<Required extends Fields, Optional extends Fields>(
  required: Required,
  optional: Optional,
): Codec<Values<Required> & Partial<Values<Optional>>> {
  const requiredNames = Object.keys(required);
  const fields = Object.entries({ ...required, ...optional } as Fields)
    .map(([name, [id, codec]]) => ({ name, id, codec }))
    .sort((left, right) => left.id - right.id);
  const byId = new Map(fields.map((field) => [field.id, field]));
  return {
    wire: Wire.struct,
    read(reader) {
      const values: Record<string, unknown> = {};
      for (let id = 0, header = reader.byte(); header !== Wire.stop; header = reader.byte()) {
        id = header >> 4 === 0 ? reader.integer() : id + (header >> 4);
        const wire = header & 15;
        const field = byId.get(id);
        if (field === undefined || !sameEncoding(wire, field.codec.wire)) reader.skip(wire);
        else values[field.name] = field.codec === bool ? wire === Wire.true : field.codec.read(reader);
      }
      for (const name of requiredNames) if (values[name] === undefined) throw new Error(`its metadata lacks ${name}`);
      return values as Values<Required> & Partial<Values<Optional>>;
    },
    write(writer, values: Readonly<Record<string, unknown>>) {
      let previous = 0;
      for (const { name, id, codec } of fields) {
        const value = values[name];
        if (value === undefined) continue;
        const wire = value === false ? Wire.false : codec.wire;
        const isNear = id - previous <= 15;
        writer.byte(isNear ? ((id - previous) << 4) | wire : wire);
        if (!isNear) writer.integer(id);
        if (codec !== bool) codec.write(writer, value);
        previous = id;
      }
      writer.byte(Wire.stop);
    },
  };
}

export function decode<T>(codec: Codec<T>, bytes: Uint8Array): T {
  return codec.read(new CompactReader(bytes));
}

export function encode<T>(codec: Codec<T>, value: T): Uint8Array {
  const writer = new CompactWriter();
  codec.write(writer, value);
  return writer.finish();
}
