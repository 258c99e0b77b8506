import type { ColumnPath } from "../../schema/types.js";
import { QUOTED_WORDS } from "./keywords.js";

function inBackticks(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

/** For places where a keyword is read as a name. */
export function quoteIfOdd(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : inBackticks(name);
}

/** A name as Spark SQL text, in backticks if it needs them. */
export function quoteIdentifier(name: string): string {
  return QUOTED_WORDS.has(name.toUpperCase()) ? inBackticks(name) : quoteIfOdd(name);
}

/** A column or nested field as Spark SQL text. */
export function printColumnPath(path: ColumnPath): string {
  return path.map(quoteIdentifier).join(".");
}

/** Text as a Spark SQL string literal. */
export function quoteString(text: string): string {
  // Spark replaces `${name}` with a setting even inside a string, so that dollar sign is escaped too.
  const escaped = text.replace(/['\\]|\p{Cc}|\$(?=\{)/gu, (character) =>
    character === "'" || character === "\\"
      ? `\\${character}`
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `'${escaped}'`;
}
