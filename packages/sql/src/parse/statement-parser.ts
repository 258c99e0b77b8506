import type { Properties } from "@delta-kernel/catalog/internal";
import type { QueryParameter, QueryParameters } from "@delta-kernel/engine-duckdb";
import { parameterValue } from "@delta-kernel/engine-duckdb/internal";
import { expr, printExpression, type SqlDialect, SqlParser, type Token } from "@delta-kernel/kernel/expressions";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { invalid } from "../errors.js";
import type { Clause } from "./statements.js";

/** What the statements of one script share while it is parsed. */
export class Script {
  /** How many placeholders have been given their values. */
  taken = 0;
  private positional = 0;
  private highest = 0;

  constructor(
    readonly text: string,
    readonly parameters?: QueryParameters,
  ) {}

  /** Refuses values that no placeholder took, as when one was written inside quotes. */
  checkAllTaken(): void {
    const given = Array.isArray(this.parameters) ? this.parameters.length : 0;
    if (given > this.highest)
      throw invalid(`There are ${given} parameters for ${this.highest} placeholders.`, "Write each ? outside quotes.");
  }

  /** The value of a placeholder: `?`, `$1` or `$name`. */
  take(placeholder: string): QueryParameter {
    this.taken++;
    this.highest = Math.max(
      this.highest,
      placeholder === "?" ? this.positional + 1 : Number(placeholder.slice(1)) || 0,
    );
    return parameterValue(
      this.parameters ?? [],
      placeholder === "?" ? String(++this.positional) : placeholder.slice(1),
    );
  }
}

/** Whether a token is T-SQL's `GO`, which ends a statement when it has a line to itself. */
export function isBatchSeparator(
  text: string,
  { kind, text: word, start, end }: Pick<Token, "text" | "start" | "end"> & { kind: string },
): boolean {
  if (kind !== "word" || word.toUpperCase() !== "GO") return false;
  const lineEnd = /[ \t]*;?[ \t]*(?:--|[\r\n]|$)/y;
  lineEnd.lastIndex = end;
  return startsLine(text, start) && lineEnd.test(text);
}

/** Whether only blanks come before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  let before = offset - 1;
  while (text[before] === " " || text[before] === "\t") before--;
  return before < 0 || text[before] === "\n" || text[before] === "\r";
}

/** Reads one statement of a script, in Spark's dialect or in T-SQL. */
export class StatementParser extends SqlParser {
  constructor(
    readonly script: Script,
    start: number,
    dialect: SqlDialect = "spark",
  ) {
    super(script.text, { start, dialect });
  }

  /** A parser that goes on from here with another dialect's quotes. */
  inDialect(dialect: SqlDialect): StatementParser {
    return new StatementParser(this.script, this.previousEnd, dialect);
  }

  /** Whether the statement is over. */
  atBoundary(): boolean {
    return this.atEnd() || this.at(";") || isBatchSeparator(this.text, this.peek());
  }

  /** Takes the first of these keywords that comes next, and gives it. */
  acceptOneOf<Word extends string>(...words: readonly Word[]): Word | undefined {
    return words.find((word) => this.accept(word));
  }

  /** Runs the rule for the keywords that come next, or fails with the nearest ones. Longer phrases must come first. */
  choose<T>(what: string, rules: Readonly<Record<string, () => T>>): T {
    const phrase = Object.keys(rules).find((words) => this.accept(...words.split(" ")));
    if (phrase !== undefined) return rules[phrase]();
    const words = [...new Set(Object.keys(rules).map((each) => each.split(" ")[0]))];
    const found = this.peek().kind === "word" ? `, but found ${this.peek().text}` : "";
    const remedy = words.includes(this.keyword()) ? "" : didYouMean(this.keyword(), words);
    throw this.error(`expected ${what}${found}.`, remedy.trim() || `Use one of: ${Object.keys(rules).join(", ")}.`);
  }

  /** Takes a placeholder, and gives its value. */
  parameter(): QueryParameter {
    return this.script.take(this.next().text === "?" ? "?" : `$${this.next().text}`);
  }

  /** Whether a placeholder comes next. */
  atParameter(): boolean {
    return this.at("?") || this.at("$");
  }

  /** Takes a whole number from 0. */
  count(): number {
    const { offset } = this;
    const value = Number(this.integer());
    if (value >= 0 && Number.isSafeInteger(value)) return value;
    throw this.error("this number is out of range.", "Use a whole number from 0.", offset);
  }

  /** Takes a property's key: a string, or names joined by dots. */
  key(): string {
    return this.peek().kind === "string" ? this.string() : this.path().join(".");
  }

  /** Takes `(key = value, …)`. */
  properties(): Properties {
    return this.parenthesized(() => {
      const key = this.key();
      this.accept("=");
      const sign = this.accept("-") ? "-" : "";
      const { kind } = this.peek();
      if (kind !== "string" && kind !== "number" && !this.at("TRUE") && !this.at("FALSE"))
        throw this.unexpected("a value");
      const { text } = this.next();
      return [key, kind === "word" ? text.toLowerCase() : sign + text];
    });
  }

  /**
   * Takes the Spark SQL up to the end of the statement, or up to where `stops` says so outside all parentheses.
   * Each parameter becomes a constant, printed by the kernel, since `table` takes some of these as text.
   */
  clause(stops: () => boolean = () => false): Clause {
    const start = this.offset;
    let text = "";
    let copied = start;
    for (let depth = 0; !this.atBoundary() && !(depth === 0 && stops()); ) {
      if (this.atParameter()) {
        text += `${this.text.slice(copied, this.offset)}(${printExpression(expr.literal(this.parameter()))})`;
        copied = this.previousEnd;
      } else {
        depth += this.at("(") ? 1 : this.at(")") ? -1 : 0;
        this.next();
      }
    }
    return { text: text + this.text.slice(copied, Math.max(copied, this.previousEnd)), script: this.text, start };
  }

  /** Takes a {@link clause} and parses all of it with `rule`. */
  parsedClause<T>(rule: (parser: SqlParser) => T, stops?: () => boolean): T {
    const { text, start } = this.clause(stops);
    // Without parameters this is a view of the script, so a long script is not copied for each statement.
    const whole = this.text.startsWith(text, start)
      ? this.text.slice(0, start + text.length)
      : this.text.slice(0, start) + text;
    const parser = new SqlParser(whole, { start });
    const result = rule(parser);
    if (!parser.atEnd()) throw parser.unexpected("the end of the statement");
    return result;
  }
}
