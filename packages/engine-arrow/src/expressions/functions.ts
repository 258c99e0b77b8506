import type { BoundNode } from "@delta-kernel/kernel/expressions";
import { encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import { type BytesVector, takeVector, type Vector } from "@delta-kernel/kernel/vectors";
import { booleans, type ColumnLoop } from "./operand.js";

/** Where in a value a constant must be found. */
type Anchor = "startswith" | "endswith" | "contains";

const SIMPLE_PATTERN = /^(%?)([^%_\\]*)(%?)$/;

/** A loop for the functions that need not decode their strings or take their structs apart. */
export function functionLoop({ name, args }: BoundNode<"call">): ColumnLoop | undefined {
  const constant = args.length === 2 && args[1].kind === "literal" ? args[1].value : undefined;
  switch (name) {
    case "length":
      return args[0].type.kind === "string" ? characterCounts : undefined;
    case "named_struct":
      return structOfOperands;
    case "startswith":
    case "endswith":
    case "contains":
      return typeof constant === "string" ? searchLoop(name, constant) : undefined;
    case "like": {
      const [, before, text, after] = (typeof constant === "string" && SIMPLE_PATTERN.exec(constant)) || [];
      if (!before && !after) return undefined;
      return searchLoop(before && after ? "contains" : before ? "endswith" : "startswith", text);
    }
    default:
      return undefined;
  }
}

const characterCounts: ColumnLoop = ([{ vector }], { length }) => {
  const { offsets, bytes, validity } = vector as BytesVector;
  const values = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    let count = 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) count += +((bytes[at] & 0xc0) !== 0x80);
    values[row] = count;
  }
  return { layout: "number", length, validity, values };
};

const structOfOperands: ColumnLoop = (operands, { length }) => {
  const children = operands
    .filter((_, index) => index % 2 === 1)
    .map(({ vector, step }): Vector => (step === 1 ? vector : takeVector(vector, new Int32Array(length))));
  return { layout: "struct", length, validity: null, children };
};

function searchLoop(anchor: Anchor, text: string): ColumnLoop {
  const sought = encodeUtf8(text);
  const [atStart, atEnd] = [anchor === "startswith", anchor === "endswith"];
  return ([{ vector }], { length }) => {
    const { offsets, bytes, validity } = vector as BytesVector;
    const found = new Uint8Array(length);
    for (let row = 0; row < length; row++) {
      const first = offsets[row];
      const last = offsets[row + 1] - sought.length;
      if (last >= first) found[row] = +startsWithin(bytes, atEnd ? last : first, atStart ? first : last, sought);
    }
    return booleans(found, validity);
  };
}

function startsWithin(bytes: Uint8Array, first: number, last: number, sought: Uint8Array): boolean {
  for (let start = first; start <= last; start++) {
    let at = 0;
    while (at < sought.length && bytes[start + at] === sought[at]) at++;
    if (at === sought.length) return true;
  }
  return false;
}
