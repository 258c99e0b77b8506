import { duckDbType, quoteName } from "@delta-kernel/engine-duckdb/internal";
import { SqlParser } from "@delta-kernel/kernel/expressions";
import { unsupported } from "../errors.js";
import { isTransactType, parseTransactType } from "../parse/transact-types.js";
import { expectsName, type QueryToken } from "./lexer.js";
import type { Edit } from "./query.js";
import type { Block } from "./walker.js";

const RENAMED_FUNCTIONS: Readonly<Record<string, string>> = { COUNT_BIG: "count", ISNULL: "coalesce", GETDATE: "now" };

/** Turns what T-SQL scripts come with into DuckDB's SQL. */
export class TransactTranslator {
  readonly edits: Edit[] = [];
  /** Whether the query has something that only T-SQL has. */
  isCertain = false;

  constructor(
    private readonly script: string,
    private readonly tokens: readonly QueryToken[],
  ) {}

  translate(blocks: readonly Block[], parameterEdits: readonly Edit[]): void {
    for (const [index, token] of this.tokens.entries()) {
      if (token.kind === "bracketed") this.bracketed(token, index);
      else if (token.kind === "string" && /^n/i.test(token.text)) this.replace(token, token, token.text.slice(1));
      else if (token.key === "COLLATE") this.collation(token, this.tokens[index + 1]);
      else if (token.key === "TOP") this.top(index, blocks, parameterEdits);
      else if (token.kind === "word" && this.tokens[index - 1]?.key !== ".") this.call(token, index + 1);
    }
  }

  private replace(first: QueryToken, last: QueryToken, text: string): void {
    this.edits.push({ start: first.start, end: last.end, text });
  }

  private insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }

  private bracketed(token: QueryToken, index: number): void {
    const { tokens } = this;
    this.isCertain ||= expectsName(tokens[index - 1], tokens[index - 2]) || tokens[index + 1]?.key === ".";
    this.replace(token, token, quoteName(token.text));
  }

  /** DuckDB compares by bytes, as the binary collations do that these scripts ask for. */
  private collation(token: QueryToken, name: QueryToken | undefined): void {
    if (name === undefined || !/_(BIN2?|C[IS])(_|$)/i.test(name.text)) return;
    this.isCertain = true;
    this.replace(token, name, /_CI(_|$)/i.test(name.text) ? "COLLATE NOCASE" : "");
  }

  private call(name: QueryToken, open: number): void {
    const { key, closer } = this.tokens[open] ?? {};
    if (key !== "(" || closer === undefined) return;
    const close = this.tokens[closer];
    this.isCertain ||= ["COUNT_BIG", "JSON_VALUE", "OPENROWSET"].includes(name.key);
    if (Object.hasOwn(RENAMED_FUNCTIONS, name.key)) this.replace(name, name, RENAMED_FUNCTIONS[name.key]);
    else if (name.key === "CAST" || name.key === "TRY_CAST") this.castType(open, closer);
    else if (name.key === "JSON_VALUE") {
      // DuckDB's function of this name leaves a string in its quotes.
      this.replace(name, name, "json_extract_string(json_value");
      this.replace(close, close, "), '$')");
    } else if (name.key === "OPTION" && closer === this.tokens.length - 1 && open > 2) {
      this.isCertain ||= this.tokens[open + 2]?.kind === "word";
      this.replace(name, close, "");
    }
  }

  private castType(open: number, close: number): void {
    const { tokens } = this;
    let index = open + 1;
    while (index < close && tokens[index].key !== "AS") index = (tokens[index].closer ?? index) + 1;
    const [name, next] = [tokens[index + 1], tokens[index + 2]];
    const end = next?.key === "(" ? (next.closer ?? close) + 1 : index + 2;
    if (end !== close || name.kind !== "word" || name.key === "TIME" || !isTransactType(name.text)) return;
    const type = parseTransactType(new SqlParser(this.script, { start: name.start, dialect: "tsql" }));
    this.replace(name, tokens[close - 1], duckDbType(type));
  }

  /** `TOP n` becomes a `LIMIT` at the end of its own `SELECT`. */
  private top(index: number, blocks: readonly Block[], parameterEdits: readonly Edit[]): void {
    const { tokens } = this;
    const select = ["DISTINCT", "ALL"].includes(tokens[index - 1]?.key) ? index - 2 : index - 1;
    const isWrapped = tokens[index + 1]?.closer === index + 3;
    const [count, last] = isWrapped ? [tokens[index + 2], index + 3] : [tokens[index + 1], index + 1];
    const block = blocks.findLast(({ first, end }) => first <= index && index < end);
    if (
      tokens[select]?.key !== "SELECT" ||
      block === undefined ||
      (count?.kind !== "number" && count?.kind !== "parameter")
    )
      return;
    if (["PERCENT", "WITH"].includes(tokens[last + 1]?.key))
      throw unsupported("TOP with PERCENT or WITH TIES", "Use TOP n, or QUALIFY with rank().");
    this.isCertain = true;
    this.replace(tokens[index], tokens[last], "");
    const limit = ` LIMIT ${parameterEdits.find(({ start }) => start === count.start)?.text ?? count.text}`;
    if (block.isBranch) this.insert(tokens[select].start, "(");
    this.insert(tokens[this.selectEnd(block, last) - 1].end, block.isBranch ? `${limit})` : limit);
  }

  /** An `ORDER BY` after a set operation belongs to the whole of it. */
  private selectEnd(block: Block, from: number): number {
    let index = from;
    while (index < block.end && !(block.isBranch && this.tokens[index].key === "ORDER"))
      index = (this.tokens[index].closer ?? index) + 1;
    return index;
  }
}
