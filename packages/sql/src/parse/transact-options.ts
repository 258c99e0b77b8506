import { didYouMean } from "@delta-kernel/kernel/toolkit";
import type { StatementParser } from "./statement-parser.js";

interface Option {
  readonly value: string;
  readonly offset: number;
}

/** T-SQL's `NAME = value` options. */
export class TransactOptions {
  private readonly given = new Map<string, Option>();

  /** @param groups Options that only hold more options, in parentheses. */
  constructor(
    private readonly parser: StatementParser,
    private readonly known: readonly string[],
    private readonly groups: readonly string[] = [],
  ) {}

  /** Takes the options in parentheses. Published scripts leave out commas and add semicolons, so both are passed over. */
  takeAll(): this {
    this.parser.expect("(");
    return this.takeRest();
  }

  /** As {@link takeAll}, after the opening parenthesis. */
  takeRest(): this {
    const { parser } = this;
    while (!parser.accept(")")) {
      if (parser.acceptOneOf(",", ";")) continue;
      if (parser.acceptOneOf(...this.groups)) parser.nested(() => this.takeAll());
      else this.takeOne();
    }
    return this;
  }

  private takeOne(): void {
    const { parser, known } = this;
    const name = parser.keyword();
    if (parser.peek().kind !== "word") throw parser.unexpected('an option or ")"');
    if (!known.includes(name))
      throw parser.error(
        `there is no option ${name} here.`,
        `${didYouMean(name, known)}The options are ${known.join(", ")}.`,
      );
    if (this.given.has(name)) throw parser.error(`${name} is given twice.`, "Keep one.");
    parser.expect(name, "=");
    if (parser.peek().kind === "symbol" || parser.atEnd()) throw parser.unexpected("a value");
    this.given.set(name, { offset: parser.offset, value: parser.next().text });
  }

  text(name: string): string | undefined {
    return this.given.get(name)?.value;
  }

  required(name: string): string {
    const value = this.text(name);
    if (value !== undefined) return value;
    throw this.parser.error(`${name} is missing.`, `Add ${name} = … before the mark.`, this.parser.previousEnd - 1);
  }

  /** A number within bounds; a whole one unless `fractions` allows others. */
  number(name: string, least: number, most: number, fractions = false): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= least && value <= most && (fractions || Number.isInteger(value))) return value;
    throw this.wrong(name, `a number from ${least} to ${most}`);
  }

  boolean(name: string): boolean | undefined {
    return this.oneOf(name, { TRUE: true, FALSE: false });
  }

  /** The meaning of one of a few words, in any case. */
  oneOf<T>(name: string, meanings: Readonly<Record<string, T>>): T | undefined {
    const text = this.text(name)?.toUpperCase();
    if (text === undefined) return undefined;
    const word = Object.keys(meanings).find((each) => each.toUpperCase() === text);
    if (word === undefined) throw this.wrong(name, `one of ${Object.keys(meanings).join(", ")}`);
    return meanings[word];
  }

  /** Characters, which may be spelt as `\t` or in hexadecimal, as in `0x7E0x7E`. */
  characters(name: string): string | undefined {
    const text = this.text(name);
    if (text === undefined || !/^(?:0x[0-9a-f]{2})+$/i.test(text)) {
      return text?.replaceAll("\\t", "\t").replaceAll("\\n", "\n").replaceAll("\\r", "\r");
    }
    return Buffer.from(text.replace(/0x/gi, ""), "hex").toString();
  }

  wrong(name: string, wanted: string): Error {
    return this.parser.error(`${name} cannot have this value.`, `Give ${wanted}.`, this.given.get(name)?.offset);
  }
}
