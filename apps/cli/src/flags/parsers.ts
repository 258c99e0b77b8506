import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { InvalidArgumentError, Option } from "commander";
import { usageError } from "../usage-error.js";

const SIZE_UNITS: Readonly<Record<string, number>> = { "": 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30, t: 2 ** 40 };
const TIME_UNITS: Readonly<Record<string, number>> = { ms: 1, "": 1000, s: 1000, m: 60_000, h: 3_600_000 };

/** A flag, whose text `parse` turns into its value. A repeated flag's parser also gets the value so far. */
export function option<Value>(
  flags: string,
  description: string,
  parse?: (text: string, previous: Value | undefined) => Value,
): Option {
  const flag = new Option(flags, description);
  return parse ? flag.argParser(parse) : flag;
}

/** A flag with a fixed set of values. */
export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, description).choices(values).argParser((text) => {
    if (values.includes(text)) return text;
    throw new InvalidArgumentError(`${didYouMean(text, values)}Use one of ${values.join(", ")}.`);
  });
}

/** Puts flags under a heading of their own in the help. */
export function group(heading: string, options: readonly Option[]): Option[] {
  return options.map((flag) => flag.helpGroup(heading));
}

export function count(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a whole number of 0 or more.");
}

export function amount(text: string): number {
  if (/^\d+(?:\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of 0 or more.");
}

export function long(text: string): bigint {
  if (/^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  throw new InvalidArgumentError("Give a whole number that fits 64 bits.");
}

/** Bytes. As in Spark, a KB is 1,024 of them. */
export function size(text: string): number {
  const match = /^(\d+(?:\.\d+)?) ?([kmgt]?)i?b?$/i.exec(text);
  if (match) return Math.round(Number(match[1]) * SIZE_UNITS[match[2].toLowerCase()]);
  throw new InvalidArgumentError("Give a size such as 256MB or 1GB.");
}

/** Milliseconds. A bare number is seconds. */
export function duration(text: string): number {
  const match = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|)$/.exec(text);
  if (match) return Math.round(Number(match[1]) * TIME_UNITS[match[2]]);
  throw new InvalidArgumentError("Give a time such as 500ms, 10s or 5m.");
}

/** ISO 8601 text, or the milliseconds that `history --json` prints. */
export function time(text: string): string | number {
  return /^\d{11,15}$/.test(text) ? Number(text) : text;
}

/** Names between commas. One in backticks may hold commas itself. */
export function names(text: string, previous: readonly string[] = []): string[] {
  const found = (text.match(/(?:`[^`]*`|[^,])+/g) ?? []).map((name) => name.trim());
  if (found.length === 0 || found.includes("")) throw new InvalidArgumentError("Give names with commas between them.");
  // The library takes a name as it is before it tries it as a path.
  return [...previous, ...found.map((name) => (/^`[^`]*`$/.test(name) ? name.slice(1, -1) : name))];
}

export function repeated(text: string, previous: readonly string[] = []): string[] {
  return [...previous, text];
}

/** `key=value` pairs. The error does not repeat the text, which may be a secret. */
export function pairs(text: string, previous: Readonly<Record<string, string>> = {}): Record<string, string> {
  const at = text.indexOf("=");
  if (at <= 0)
    throw usageError("A setting or property is not written as key=value.", "Put = between its name and its value.");
  return { ...previous, [text.slice(0, at).trim()]: text.slice(at + 1) };
}

/** Characters that are hard to type may be written `\t`, `tab` or `0x7E`. */
export function characters(text: string): string {
  if (text === "tab") return "\t";
  if (/^(?:0x[0-9a-f]{2})+$/i.test(text)) return Buffer.from(text.replace(/0x/gi, ""), "hex").toString();
  return text.replaceAll("\\t", "\t");
}
