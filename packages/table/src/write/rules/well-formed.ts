import { type ColumnPath, type DataType, isDeltaError, type MapType, types } from "@delta-kernel/kernel";
import {
  type Batch,
  type BytesVector,
  bytesAt,
  decodeVariant,
  getValue,
  hashRows,
  isValid,
  type MapVector,
  rowComparator,
  type StructVector,
} from "@delta-kernel/kernel/vectors";
import { malformedValue } from "../errors.js";
import { itemsOf, visitVectors } from "../items.js";

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });

/** Up to this many keys are compared pair by pair. */
const FEW_KEYS = 16;

/** Rejects values that buffers can hold but their types cannot. One of them can make a whole file unreadable. */
export function checkWellFormed({ schema, columns }: Batch): void {
  const isChecked = ({ kind }: DataType): boolean => kind === "string" || kind === "variant" || kind === "map";
  visitVectors(schema.fields, columns, isChecked, (vector, type, path) => {
    if (type.kind === "string") checkText(vector as BytesVector, path);
    else if (type.kind === "map") checkKeys(vector as MapVector, type, path);
    else checkVariants(vector as StructVector, path);
  });
}

function checkText(vector: BytesVector, path: ColumnPath): void {
  const { bytes, offsets, length } = vector;
  const all = bytes.subarray(offsets[0], offsets[length]);
  if (isAscii(all)) return;
  const startsMidCharacter = (offset: number): boolean => offset < offsets[length] && (bytes[offset] & 0xc0) === 0x80;
  if (isUtf8(all) && !offsets.subarray(0, length).some(startsMidCharacter)) return;
  for (let row = 0; row < length; row++) {
    const value = bytesAt(vector, row);
    if (isValid(vector, row) && !isUtf8(value)) {
      throw malformedValue({ path, type: types.binary, value }, "STRING", "(shown in Base64) is not UTF-8 text");
    }
  }
}

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let seen = 0;
  let at = 0;
  for (const end = bytes.length - 3; at < end; at += 4) seen |= view.getInt32(at, true);
  for (; at < bytes.length; at++) seen |= bytes[at];
  return (seen & 0x80808080) === 0;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    STRICT_UTF8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function checkVariants(vector: StructVector, path: ColumnPath): void {
  const [metadata, values] = vector.children as readonly BytesVector[];
  for (let row = 0; row < vector.length; row++) {
    try {
      if (isValid(vector, row)) decodeVariant(bytesAt(metadata, row), bytesAt(values, row));
    } catch (error) {
      if (!isDeltaError(error, "INVALID_VALUE")) throw error;
      const culprit = { path, type: types.binary, value: bytesAt(values, row) };
      throw malformedValue(culprit, "VARIANT", "(shown in Base64) is not a well-formed variant");
    }
  }
}

function checkKeys(vector: MapVector, type: MapType, path: ColumnPath): void {
  const { offsets, of } = itemsOf(vector);
  const keys = of(vector.keys);
  const hashes = hashRows([keys], keys.length);
  const compare = rowComparator(type.key, keys, keys);
  const refuse = (entry: number): never => {
    throw malformedValue(
      { path, type: type.key, value: getValue(keys, type.key, entry) },
      "MAP",
      "is a key of one map twice",
    );
  };
  for (let row = 0; row < vector.length; row++) {
    const [start, end] = [offsets[row], offsets[row + 1]];
    if (end - start > FEW_KEYS) {
      const order = Array.from({ length: end - start }, (_, index) => start + index).sort(compare);
      for (let at = 1; at < order.length; at++) if (compare(order[at - 1], order[at]) === 0) refuse(order[at]);
      continue;
    }
    for (let entry = start + 1; entry < end; entry++) {
      for (let other = start; other < entry; other++) {
        if (hashes[entry] === hashes[other] && compare(entry, other) === 0) refuse(entry);
      }
    }
  }
}
