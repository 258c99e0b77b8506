import type { DataType } from "@delta-kernel/kernel";
import { type Value, valueToText } from "@delta-kernel/kernel/vectors";
import { counted, shortened } from "../format.js";
import type { ValueNode } from "../protocol.js";

const CELL_LENGTH = 200;
const VALUE_LENGTH = 100_000;
const MAX_PARTS = 200;

export function cellText(type: DataType, value: Value): string | null {
  return value === null ? null : shortened(valueToText(type, value), CELL_LENGTH);
}

export function valueNode(label: string, type: DataType, value: Value): ValueNode {
  if (value === null) return { label, text: null };
  const items = value as readonly Value[];
  switch (type.kind) {
    case "struct":
      return {
        label,
        text: counted(items.length, "field"),
        parts: type.fields.map((field, index) => valueNode(field.name, field.type, items[index])),
      };
    case "array":
      return listNode(label, items, "item", (item, index) => valueNode(String(index), type.element, item));
    case "map":
      return listNode(label, items as readonly (readonly Value[])[], "key", ([key, item]) =>
        valueNode(cellText(type.key, key) ?? "null", type.value, item),
      );
    default:
      return { label, text: shortened(valueToText(type, value), VALUE_LENGTH) };
  }
}

function listNode<Item>(
  label: string,
  items: readonly Item[],
  noun: string,
  nodeOf: (item: Item, index: number) => ValueNode,
): ValueNode {
  const note = items.length > MAX_PARTS ? `, of which the first ${MAX_PARTS} are shown` : "";
  return { label, text: counted(items.length, noun) + note, parts: items.slice(0, MAX_PARTS).map(nodeOf) };
}
