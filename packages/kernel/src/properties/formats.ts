import { isDeltaError } from "../errors/delta-error.js";
import { SqlParser } from "../expressions/index.js";
import type { ColumnPath } from "../schema/types.js";

/** How the text of a property is read. */
export interface Format<T> {
  /** Completes "Set it to". */
  readonly expected: string;
  /** The value, or `undefined` for text that has none. */
  parse(text: string): T | undefined;
}

export const TEXT: Format<string> = { expected: "any text", parse: (text) => text };

export const BOOLEAN: Format<boolean> = {
  expected: "true or false",
  parse: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined),
};

/** One of a few words, in any case. */
export function choice<const T extends string>(...words: readonly T[]): Format<T> {
  return {
    expected: `one of ${words.join(", ")}`,
    parse: (text) => words.find((word) => word.toLowerCase() === text.toLowerCase()),
  };
}

/** By default, within the 32 bits that Spark reads most numeric properties into. */
export function integer(least: number, most = 2 ** 31 - 1): Format<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    parse: (text) => (/^[+-]?\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
  };
}

/** A number of bytes, with binary units. */
export const SIZE: Format<number> = {
  expected: "a size such as 134217728 or 128mb",
  parse(text) {
    const match = /^(\d+)\s*([kmgt]?)b?$/.exec(text.trim().toLowerCase());
    const bytes = match ? Number(match[1]) * 1024 ** ["", "k", "m", "g", "t"].indexOf(match[2]) : 0;
    return bytes > 0 && Number.isSafeInteger(bytes) ? bytes : undefined;
  },
};

const MILLISECONDS = new Map([
  ["week", 604_800_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000],
  ["millisecond", 1],
  ["microsecond", 0.001],
]);

/** Spark's interval text, as milliseconds. Months and years have no fixed length, so Delta refuses them. */
export const INTERVAL: Format<number> = {
  expected: 'a duration in weeks, days, hours, minutes or seconds, such as "interval 7 days"',
  parse(text) {
    const words = text.trim().toLowerCase().split(/\s+/);
    if (words[0] === "interval") words.shift();
    if (words.length === 0 || words.length % 2 !== 0) return undefined;
    let total = 0;
    for (let index = 0; index < words.length; index += 2) {
      const unit = words[index + 1].replace(/s$/, "");
      const scale = MILLISECONDS.get(unit);
      const amount = unit === "second" ? /^[+-]?\d{1,12}(\.\d{1,9})?$/ : /^[+-]?\d{1,12}$/;
      if (scale === undefined || !amount.test(words[index])) return undefined;
      total += Number(words[index]) * scale;
    }
    return total >= 0 ? Math.floor(total) : undefined;
  },
};

export const COLUMN_LIST: Format<readonly ColumnPath[]> = {
  expected: "column names with commas between them, such as id, address.city, `unit price`",
  parse(text) {
    if (text.trim() === "") return [];
    try {
      const parser = new SqlParser(text);
      const paths = parser.list(() => parser.path());
      parser.expectEnd();
      return paths;
    } catch (error) {
      if (isDeltaError(error, "SYNTAX_ERROR")) return undefined;
      throw error;
    }
  },
};

export const PARQUET_VERSION: Format<string> = {
  expected: "1.0.0 or a version 2, such as 2.12.0",
  parse: (text) => (/^(1\.0\.0|2\.\d+\.\d+)$/.test(text) ? text : undefined),
};
