import { CHAR_TYPE_KEY } from "../schema/metadata-keys.js";
import type { DataType, StructField } from "../schema/types.js";
import { isValid, stringAt } from "../vectors/access.js";
import { BytesBuilder } from "../vectors/bytes-builder.js";
import type { BytesVector, Vector } from "../vectors/vector.js";

/** Spark's limit on the length of a CHAR is that of an array; a table that claims more than this is not padded. */
const MAX_CHAR_LENGTH = 65_535;

/** Changes a column's values. */
export type VectorChange = (vector: Vector) => Vector;

/** The declared type of a field that has a CHAR or VARCHAR in it, such as `array<char(3)>`. */
function declaredType({ metadata }: StructField): string {
  const declared = metadata[CHAR_TYPE_KEY];
  return typeof declared === "string" ? declared.toLowerCase() : "";
}

/** Whether a field is or holds a CHAR, so that what is read differs from what is stored. */
export function isPadded(field: StructField): boolean {
  return /(?<!var)char\(/.test(declaredType(field));
}

/** The length of each string in a field's type, in order; 0 for one that is not a CHAR. Structs have their own. */
function declaredLengths(field: StructField): number[] {
  const outsideStructs = declaredType(field).split("struct<")[0];
  return [...outsideStructs.matchAll(/(var)?char\(\s*(\d+)\s*\)|string/g)].map(([, varying, length]) =>
    varying || !length || Number(length) > MAX_CHAR_LENGTH ? 0 : Number(length),
  );
}

/** Pads the CHAR values in a field with spaces, as Spark does on reading; `undefined` if it has none. */
export function charPadding(field: StructField): VectorChange | undefined {
  return paddingOf(field.type, declaredLengths(field));
}

function paddingOf(type: DataType, lengths: number[]): VectorChange | undefined {
  const keep: VectorChange = (vector) => vector;
  switch (type.kind) {
    case "string": {
      const length = lengths.shift();
      return length ? (vector) => padStrings(vector as BytesVector, length) : undefined;
    }
    case "array": {
      const pad = paddingOf(type.element, lengths);
      return pad && ((vector) => (vector.layout === "list" ? { ...vector, elements: pad(vector.elements) } : vector));
    }
    case "map": {
      const [keys = keep, values = keep] = [paddingOf(type.key, lengths), paddingOf(type.value, lengths)];
      if (keys === keep && values === keep) return undefined;
      return (vector) =>
        vector.layout === "map" ? { ...vector, keys: keys(vector.keys), values: values(vector.values) } : vector;
    }
    case "struct": {
      const pads = type.fields.map((field) => charPadding(field) ?? keep);
      if (pads.every((pad) => pad === keep)) return undefined;
      return (vector) =>
        vector.layout === "struct"
          ? { ...vector, children: vector.children.map((child, index) => pads[index](child)) }
          : vector;
    }
    default:
      return undefined;
  }
}

function padStrings(strings: BytesVector, length: number): Vector {
  const padded = new BytesBuilder();
  for (let row = 0; row < strings.length; row++) {
    const text = isValid(strings, row) ? stringAt(strings, row) : null;
    padded.append(text === null ? null : text + " ".repeat(Math.max(0, length - [...text].length)));
  }
  return padded.finish();
}
