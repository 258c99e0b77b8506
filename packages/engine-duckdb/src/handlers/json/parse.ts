import {
  type DataType,
  DeltaError,
  type JsonParseOptions,
  type StructType,
  someType,
  types,
} from "@delta-kernel/kernel";
import {
  type Batch,
  type BytesVector,
  isValid,
  type NumberVector,
  type StructVector,
  selectionOf,
  stringAt,
  textToValue,
  type Vector,
  vectorOf,
} from "@delta-kernel/kernel/vectors";
import { quoteText } from "../../sql-text.js";
import { queryBatch, structOf } from "../input-table.js";
import { mapLeaves } from "../leaves.js";
import { shapeChecks, transformTarget, withTextLeaves } from "./structure.js";

/** Strings and other text up to the next number, and then that number. */
const UP_TO_NUMBER = String.raw`((?:"(?:[^"\\]|\\.)*"|[^"\-0-9])*)(-?[0-9][0-9.eE+\-]*|-Inf[a-z]*)`;

/**
 * DuckDB takes the JSON apart, down to the text of each value. It reads a number with a fraction as a double, so for
 * a schema with decimals the numbers are put in quotes first. The added ` 0` keeps every match outside strings.
 */
function parseQuery(schema: StructType, lenient: boolean): string {
  const hasDecimals = someType(schema, ({ kind }) => kind === "decimal");
  const source = hasDecimals
    ? `regexp_replace(object || ' 0', ${quoteText(UP_TO_NUMBER)}, '\\1"\\2"', 'g')[:-5]`
    : "object";
  const misshapen = lenient
    ? "false"
    : ["(object IS NULL AND NOT blank)", ...shapeChecks(schema, "object")].join(" OR ");
  return `
    SELECT coalesce(${misshapen}, false), json_transform(${source}, ${transformTarget(schema)})
    FROM (
      SELECT c0 IS NULL OR coalesce(regexp_full_match(text, '[ \\t\\r\\n]*'), false) AS blank,
        CASE WHEN regexp_matches(text, '^[ \\t\\r\\n]*\\{') AND json_valid(text) THEN text END AS object
      FROM (SELECT c0, try(decode(c0)) AS text FROM input)
    )`;
}

export async function parseJson(
  texts: BytesVector,
  schema: StructType,
  options: JsonParseOptions = {},
): Promise<Batch> {
  const { length } = texts;
  const lenient = options.lenient ?? false;
  const input = { schema: structOf([types.binary]), length, columns: [texts] };
  const resultSchema = structOf([types.boolean, withTextLeaves(schema)]);
  const [misshapen, parsed] = (await queryBatch(input, parseQuery(schema, lenient), resultSchema)).columns;
  const row = selectionOf(misshapen as NumberVector).indexOf(1);
  if (row >= 0) throw invalidJson("A text is not a JSON object of the expected shape.", row);
  const typed = mapLeaves(parsed, schema, (leaf, type) => typedLeaf(leaf as BytesVector, type, lenient, length));
  return { schema, length, columns: (typed as StructVector).children };
}

function typedLeaf(texts: BytesVector, type: DataType, lenient: boolean, rowCount: number): Vector {
  if (type.kind === "string") return texts;
  const values = Array.from({ length: texts.length }, (_, row) => {
    const value = isValid(texts, row) ? textToValue(type, stringAt(texts, row)) : null;
    if (value !== undefined || lenient) return value ?? null;
    throw invalidJson(`A JSON value is not a valid ${type.kind}.`, texts.length === rowCount ? row : undefined);
  });
  return vectorOf(type, values);
}

function invalidJson(problem: string, row: number | undefined): DeltaError {
  return new DeltaError("INVALID_JSON", problem, "Correct the text.", { details: row === undefined ? {} : { row } });
}
