import { quoteName } from "@delta-kernel/engine-duckdb/internal";
import type { QueryToken } from "./lexer.js";
import type { Edit, TableReference } from "./query.js";
import { isName } from "./table-sources.js";
import type { Block } from "./walker.js";

/** Turns `filepath(1)` and `filename()` into columns of the table that they are for, and hides those from `*`. */
export function pathColumnEdits(tokens: readonly QueryToken[], blocks: readonly Block[]): Edit[] {
  const calls = tokens.flatMap((_, index) => callEdit(tokens, index, blocks) ?? []);
  return calls.length === 0 ? [] : [...calls, ...tokens.flatMap((_, index) => starEdit(tokens, index, blocks) ?? [])];
}

function referencesAt(blocks: readonly Block[], index: number): TableReference[] {
  return blocks.findLast(({ first, end }) => first <= index && index < end)?.references ?? [];
}

function qualifierAt(tokens: readonly QueryToken[], index: number): string | undefined {
  const name = tokens[index - 2];
  return tokens[index - 1]?.key === "." && isName(name) ? name.text.toLowerCase() : undefined;
}

/** The hidden column that the call at a token stands for, if it is such a call. */
export function pathColumnAt(tokens: readonly QueryToken[], index: number): string | undefined {
  const [name, open, argument] = [tokens[index], tokens[index + 1], tokens[index + 2]];
  if ((name.key !== "FILEPATH" && name.key !== "FILENAME") || open?.key !== "(") return undefined;
  if (open.closer === index + 2) return `${name.key.toLowerCase()}()`;
  const hasNumber = name.key === "FILEPATH" && open.closer === index + 3 && /^\d+$/.test(argument.text);
  return hasNumber ? `filepath(${Number(argument.text)})` : undefined;
}

function callEdit(tokens: readonly QueryToken[], index: number, blocks: readonly Block[]): Edit | undefined {
  const column = pathColumnAt(tokens, index);
  if (column === undefined) return undefined;
  const references = referencesAt(blocks, index);
  const qualifier = qualifierAt(tokens, index);
  const owner =
    qualifier === undefined
      ? (references.find(({ source }) => source.kind === "openrowset") ?? references[0])
      : references.find(({ alias }) => alias.toLowerCase() === qualifier);
  owner?.pathColumns.add(column);
  return { start: tokens[index].start, end: tokens[tokens[index + 1].closer ?? index].end, text: quoteName(column) };
}

function starEdit(tokens: readonly QueryToken[], index: number, blocks: readonly Block[]): Edit | undefined {
  const { key, end } = tokens[index];
  const next = tokens[index + 1]?.key;
  if (key !== "*" || !["FROM", ",", "EXCLUDE", "REPLACE", "RENAME"].includes(next)) return undefined;
  const qualifier = qualifierAt(tokens, index);
  const hidden = referencesAt(blocks, index)
    .filter(({ alias }) => qualifier === undefined || alias.toLowerCase() === qualifier)
    .flatMap(({ alias, pathColumns }) => [...pathColumns].map((column) => `${quoteName(alias)}.${quoteName(column)}`))
    .join(", ");
  if (hidden === "") return undefined;
  if (next !== "EXCLUDE") return { start: end, end, text: ` EXCLUDE (${hidden})` };
  return { start: tokens[index + 2].end, end: tokens[index + 2].end, text: `${hidden}, ` };
}
