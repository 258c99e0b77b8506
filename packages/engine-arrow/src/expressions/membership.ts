import type { DataType } from "@delta-kernel/kernel";
import type { BoundNode } from "@delta-kernel/kernel/expressions";
import { hashRows, intersect, rowComparator, type Value, type Vector, vectorOf } from "@delta-kernel/kernel/vectors";
import { equalRows } from "./compare.js";
import { booleans, type ColumnLoop } from "./operand.js";

/** Marks the rows of a vector that are in a list. */
type Search = (vector: Vector) => Uint8Array;

/** Up to this many passes over a column cost less than hashing it. */
const SHORT_LIST = 6;

/** `IN` with a list of constants. The loop takes the left operand alone. */
export function membershipLoop({ operand, list }: BoundNode<"in">): ColumnLoop | undefined {
  if (operand.kind === "literal" || !list.every((item) => item.kind === "literal")) return undefined;
  const constants = new Set<Value>(list.map((item) => item.value));
  const hasNull = constants.delete(null);
  const search = (constants.size <= SHORT_LIST ? searchByPasses : searchByHash)(operand.type, [...constants]);
  return ([{ vector }]) => {
    const found = search(vector);
    return booleans(found, hasNull ? intersect(vector.validity, found) : vector.validity);
  };
}

function searchByPasses(type: DataType, constants: readonly Value[]): Search {
  const members = constants.map((constant) => vectorOf(type, [constant]));
  return (vector) => {
    const found = new Uint8Array(vector.length);
    for (const member of members) {
      const equal = equalRows(type, vector, member);
      for (let row = 0; row < found.length; row++) found[row] |= equal[row];
    }
    return found;
  };
}

function searchByHash(type: DataType, constants: readonly Value[]): Search {
  const members = vectorOf(type, constants);
  const memberHashes = hashRows([members], members.length);
  const slots = slotsOf(memberHashes);
  const mask = slots.length - 1;
  return (vector) => {
    const hashes = hashRows([vector], vector.length);
    const compare = rowComparator(type, vector, members);
    const found = new Uint8Array(vector.length);
    for (let row = 0; row < found.length; row++) {
      for (let slot = hashes[row] & mask; slots[slot] >= 0; slot = (slot + 1) & mask) {
        if (memberHashes[slots[slot]] !== hashes[row] || compare(row, slots[slot]) !== 0) continue;
        found[row] = 1;
        break;
      }
    }
    return found;
  };
}

/** An open-addressed table of positions, at most a quarter full. */
function slotsOf(hashes: Int32Array): Int32Array {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * hashes.length + 64))).fill(-1);
  const mask = slots.length - 1;
  hashes.forEach((hash, member) => {
    let slot = hash & mask;
    while (slots[slot] >= 0) slot = (slot + 1) & mask;
    slots[slot] = member;
  });
  return slots;
}
