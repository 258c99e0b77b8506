import { type DataType, types } from "@delta-kernel/kernel";
import {
  type Batch,
  type BytesVector,
  type Vector,
  valueReader,
  valueToText,
  vectorOf,
} from "@delta-kernel/kernel/vectors";
import { quoteText } from "../../sql-text.js";
import { queryBatch, structOf } from "../input-table.js";
import { mapLeaves } from "../leaves.js";
import { withTextLeaves } from "./structure.js";

const QUOTED = ["string", "binary", "date", "timestamp", "timestamp_ntz"];

/** The kernel spells each value, since DuckDB's spellings differ. DuckDB escapes them and puts the objects together. */
export async function serializeJson({ schema, length, columns }: Batch): Promise<BytesVector> {
  const texts = mapLeaves({ layout: "struct", length, validity: null, children: columns }, schema, spelt);
  const input = { schema: structOf([withTextLeaves(schema)]), length, columns: [texts] };
  const result = await queryBatch(input, `SELECT ${jsonOf("c0", schema, 0)} FROM input`, structOf([types.string]));
  return result.columns[0] as BytesVector;
}

function spelt(leaf: Vector, type: DataType): Vector {
  if (type.kind === "string") return leaf;
  const read = valueReader(leaf, type);
  const values = Array.from({ length: leaf.length }, (_, row) => read(row));
  return vectorOf(
    types.string,
    values.map((value) => (value === null ? null : valueToText(type, value))),
  );
}

/** SQL for the JSON of a value, which is null for a null. */
function jsonOf(sql: string, type: DataType, depth: number): string {
  const item = `item${depth}`;
  const orNull = (child: string, childType: DataType): string =>
    `coalesce(${jsonOf(child, childType, depth + 1)}, 'null')`;
  const joined = (list: string, body: string): string =>
    `coalesce(list_aggregate(list_transform(${list}, lambda ${item}: ${body}), 'string_agg', ','), '')`;
  const enclosed = (open: string, body: string, close: string): string =>
    `CASE WHEN ${sql} IS NOT NULL THEN '${open}' || ${body} || '${close}' END`;
  switch (type.kind) {
    case "array":
      return enclosed("[", joined(sql, orNull(item, type.element)), "]");
    case "map": {
      const entry = `${quoted(`struct_extract_at(${item}, 1)`)} || ':' || ${orNull(`struct_extract_at(${item}, 2)`, type.value)}`;
      return enclosed("{", joined(`map_entries(${sql})`, entry), "}");
    }
    case "struct": {
      const fields = type.fields.map(
        (field, at) =>
          `${quoteText(`${JSON.stringify(field.name)}:`)} || ${jsonOf(`struct_extract_at(${sql}, ${at + 1})`, field.type, depth)}`,
      );
      return enclosed("{", `concat_ws(',', ${fields.join(", ") || "''"})`, "}");
    }
    case "float":
    case "double":
      return `CASE WHEN ${sql} IN ('NaN', 'Infinity', '-Infinity') THEN ${quoted(sql)} ELSE ${sql} END`;
    default:
      return QUOTED.includes(type.kind) ? quoted(sql) : sql;
  }
}

function quoted(text: string): string {
  return `CAST(to_json(${text}) AS VARCHAR)`;
}
