import type { DataType, StructType } from "@delta-kernel/kernel";
import { formatDecimal, parseDecimal, rescaleExactly } from "@delta-kernel/kernel/toolkit";
import {
  type Batch,
  decodeVariant,
  type Value,
  type VariantNode,
  valueReader,
  valueToText,
  variantToJson,
} from "@delta-kernel/kernel/vectors";
import type { Row, RowValue } from "./row.js";

type Converter = (value: Value) => RowValue;

/** A batch's rows as plain objects. See {@link RowValue} for the mapping. */
export function toRows({ schema, length, columns }: Batch): Row[] {
  const read = valueReader({ layout: "struct", length, validity: null, children: columns }, schema);
  const convert = structConverter(schema);
  return Array.from({ length }, (_, row) => convert(read(row)));
}

function converter(type: DataType): Converter {
  const convert = converterOfValues(type);
  return (value) => (value === null ? null : convert(value));
}

function converterOfValues(type: DataType): Converter {
  switch (type.kind) {
    case "decimal":
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return (value) => valueToText(type, value);
    case "binary":
      // A view would keep the whole batch alive.
      return (value) => new Uint8Array(value as Uint8Array);
    case "struct":
      return structConverter(type);
    case "array": {
      const element = converter(type.element);
      return (value) => (value as Value[]).map(element);
    }
    case "map": {
      const key = converter(type.key);
      const item = converter(type.value);
      return (value) => new Map((value as Value[][]).map((entry) => [key(entry[0]), item(entry[1])]));
    }
    case "variant":
      return (value) => fromVariant(decodeVariant(...(value as [Uint8Array, Uint8Array])));
    default:
      return (value) => value as RowValue;
  }
}

function structConverter({ fields }: StructType): (value: Value) => Row {
  const converters = fields.map((field) => converter(field.type));
  // Copying a template gives every row one shape, and makes even `__proto__` an ordinary property.
  const template: Row = Object.fromEntries(fields.map((field) => [field.name, null]));
  return (value) => {
    const row = { ...template };
    for (let index = 0; index < fields.length; index++)
      row[fields[index].name] = converters[index]((value as Value[])[index]);
    return row;
  };
}

function fromVariant(node: VariantNode): RowValue {
  switch (node.kind) {
    case "array":
      return node.elements.map(fromVariant);
    case "object":
      return Object.fromEntries([...node.fields].map(([key, field]) => [key, fromVariant(field)]));
    case "long":
      return fromDecimal(node.value, 0);
    case "decimal":
      return fromDecimal(node.unscaled, node.scale);
    case "double":
    case "string":
      return node.value;
    default:
      return JSON.parse(variantToJson(node));
  }
}

function fromDecimal(unscaled: bigint, scale: number): RowValue {
  const text = formatDecimal(unscaled, scale);
  const number = Number(text);
  if (scale === 0) return Number.isSafeInteger(number) ? number : unscaled;
  const printed = parseDecimal(String(number));
  return printed && rescaleExactly(printed.unscaled, printed.scale, scale) === unscaled ? number : text;
}
