import type { BoundNode } from "@delta-kernel/kernel/expressions";
import { hashRows, intersect, rowComparator, type Value, vectorOf } from "@delta-kernel/kernel/vectors";
import { booleans, type ColumnLoop } from "./operand.js";

/** `IN` with a list of constants, as one look-up a row in a hash table. The loop takes the left operand alone. */
export function membershipLoop({ operand, list }: BoundNode<"in">): ColumnLoop | undefined {
  if (operand.kind === "literal" || !list.every((item) => item.kind === "literal")) return undefined;
  const constants: Value[] = list.map((item) => item.value);
  const members = vectorOf(operand.type, new Set(constants.filter((value) => value !== null)));
  const memberHashes = hashRows([members], members.length);
  const slots = slotsOf(memberHashes);
  const mask = slots.length - 1;
  const hasNull = constants.includes(null);
  return ([{ vector }], { length }) => {
    const hashes = hashRows([vector], length);
    const compare = rowComparator(operand.type, vector, members);
    const found = new Uint8Array(length);
    for (let row = 0; row < length; row++) {
      for (let slot = hashes[row] & mask; slots[slot] >= 0; slot = (slot + 1) & mask) {
        if (memberHashes[slots[slot]] !== hashes[row] || compare(row, slots[slot]) !== 0) continue;
        found[row] = 1;
        break;
      }
    }
    return booleans(found, hasNull ? intersect(vector.validity, found) : vector.validity);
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
