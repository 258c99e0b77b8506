import type { QueryParameter } from "@delta-kernel/engine-duckdb";
import type { Script } from "../parse/statement-parser.js";
import { type QueryToken, syntaxErrorAt } from "./lexer.js";
import type { Edit, TableReference } from "./query.js";
import { isName, namesAt, readTableSource } from "./table-sources.js";

/** One `SELECT`, without the others of its set operation. It is the tokens from `first` up to `end`. */
export interface Block {
  readonly first: number;
  end: number;
  /** Whether it is one side of a `UNION`, `EXCEPT` or `INTERSECT`. */
  isBranch: boolean;
  readonly references: TableReference[];
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

/** The words that a query can start with. */
export const QUERY_STARTERS = words("SELECT WITH FROM VALUES TABLE PIVOT UNPIVOT SUMMARIZE");
const BEFORE_TABLE = words("TABLE PIVOT UNPIVOT PIVOT_WIDER PIVOT_LONGER SUMMARIZE DESCRIBE");
const CHANGES = words("INSERT UPDATE DELETE MERGE");
const SET_OPERATORS = words("UNION EXCEPT INTERSECT");
const AFTER_FROM = words("SELECT WHERE GROUP HAVING ORDER LIMIT OFFSET FETCH WINDOW QUALIFY RETURNING TO");
/** Their `FROM` stands between arguments. */
const FROM_FUNCTIONS = words("EXTRACT SUBSTRING TRIM OVERLAY");
const NEVER_ALIAS = new Set([
  ...AFTER_FROM,
  ...SET_OPERATORS,
  ...words(
    "JOIN INNER LEFT RIGHT FULL CROSS NATURAL ASOF POSITIONAL SEMI ANTI ON USING TABLESAMPLE PIVOT UNPIVOT FOR WITH AT",
  ),
]);

/** What the walk knows at one place inside one pair of parentheses. */
interface State {
  block: Block;
  inFrom: boolean;
  /** What the next token would be: a table in a `FROM`, or a table that is a whole query. */
  expects: "table" | "lone table" | undefined;
  /** The index at which a query may start. */
  queryStart: number;
  ctes: ReadonlySet<string>;
}

/** Finds the tables that a query names, by following its clauses, parentheses and common table expressions. */
export class QueryWalker {
  readonly references: TableReference[] = [];
  readonly blocks: Block[] = [];
  readonly edits: Edit[] = [];
  readonly parameters: Record<string, QueryParameter> = {};

  constructor(
    private readonly script: Script,
    private readonly tokens: readonly QueryToken[],
  ) {}

  /** Walks all tokens. With `inFrom`, they are what could follow a `FROM`. */
  walkAll(inFrom: boolean): void {
    this.walk(0, this.tokens.length, {
      block: this.newBlock(0, this.tokens.length),
      inFrom,
      expects: inFrom ? "table" : undefined,
      queryStart: 0,
      ctes: new Set(),
    });
  }

  private newBlock(first: number, end: number): Block {
    const block = { first, end, isBranch: false, references: [] };
    this.blocks.push(block);
    return block;
  }

  private walk(first: number, end: number, state: State): void {
    const isFunction = FROM_FUNCTIONS.has(this.tokens[first - 2]?.key);
    for (let index = first; index < end; ) {
      const token = this.tokens[index];
      const { expects } = state;
      state.expects = undefined;
      if (token.closer !== undefined) index = this.walkGroup(index, token.closer, state, expects === "table");
      else if (expects !== undefined && this.startsTable(index))
        index = this.takeTable(index, state, expects === "lone table");
      else if (token.key === "WITH" && this.cteBody(this.firstCte(index)) !== undefined)
        index = this.walkCtes(index, state);
      else {
        if (token.kind === "parameter") this.bind(token);
        else if (!isFunction) this.noteKeyword(index, end, state, expects);
        index++;
      }
    }
  }

  private walkGroup(open: number, close: number, outer: State, isFromItem: boolean): number {
    const first = open + 1;
    const isQuery = QUERY_STARTERS.has(this.tokens[first].key) || this.tokens[first].key === "DESCRIBE";
    const inFrom = isFromItem && !isQuery;
    const block = isQuery ? this.newBlock(first, close) : outer.block;
    this.walk(first, close, {
      block,
      inFrom,
      expects: inFrom ? "table" : undefined,
      queryStart: first,
      ctes: outer.ctes,
    });
    return close + 1;
  }

  private noteKeyword(index: number, end: number, state: State, expected: State["expects"]): void {
    const { key } = this.tokens[index];
    const [previous, earlier] = [this.tokens[index - 1]?.key, this.tokens[index - 2]?.key];
    if (previous === "." || (previous === "AS" && key !== "FROM" && key !== "SELECT")) return;
    if (index === state.queryStart && ["EXPLAIN", "ANALYZE", "ALL", "DISTINCT", "BY", "NAME"].includes(key))
      state.queryStart++;
    else if (index === state.queryStart && BEFORE_TABLE.has(key))
      state.expects = key.includes("PIVOT") ? "table" : "lone table";
    else if (key === "JOIN" || (key === "," && state.inFrom) || (key === "LATERAL" && expected))
      state.expects = "table";
    else if (key === "FROM" && !(previous === "DISTINCT" && (earlier === "IS" || earlier === "NOT"))) {
      state.inFrom = true;
      state.expects = "table";
    } else if (AFTER_FROM.has(key)) state.inFrom = false;
    else if (SET_OPERATORS.has(key)) {
      Object.assign(state.block, { end: index, isBranch: true });
      state.block = Object.assign(this.newBlock(index + 1, end), { isBranch: true });
      state.inFrom = false;
      state.queryStart = index + 1;
    }
  }

  private startsTable(index: number): boolean {
    const token = this.tokens[index];
    return isName(token) && !QUERY_STARTERS.has(token.key) && token.key !== "LATERAL";
  }

  /** Takes a table and gives the index after it. DuckDB also lets an alias come first, as in `FROM o: orders`. */
  private takeTable(index: number, state: State, standsAlone: boolean): number {
    const { tokens } = this;
    if (tokens[index + 1]?.key === ":") {
      state.expects = "table";
      return index + 2;
    }
    const names = namesAt(tokens, index);
    const isCte = names.length === 1 && state.ctes.has(names[0].text.toLowerCase());
    const found = isCte ? undefined : readTableSource(this.script, tokens, index);
    let after = index + 2 * names.length - 1;
    if (found === undefined) return after;
    while (after < tokens.length && tokens[after].start < found.end) after++;
    const alias = tokens[index - 1]?.key === ":" ? tokens[index - 2] : this.aliasAt(after);
    const start = standsAlone && tokens[index - 1].key === "TABLE" ? tokens[index - 1].start : tokens[index].start;
    const reference = {
      start,
      end: found.end,
      source: found.source,
      alias: alias?.text ?? found.name,
      hasAlias: alias !== undefined,
      standsAlone,
      pathColumns: new Set<string>(),
    };
    this.references.push(reference);
    state.block.references.push(reference);
    return after;
  }

  private aliasAt(index: number): QueryToken | undefined {
    const token = this.tokens[index];
    if (token?.key === "AS") return this.tokens[index + 1];
    const isHint = token?.key === "OPTION" && this.tokens[index + 1]?.key === "(";
    return isName(token) && !NEVER_ALIAS.has(token.key) && !isHint ? token : undefined;
  }

  private firstCte(withIndex: number): number {
    return withIndex + (this.tokens[withIndex + 1]?.key === "RECURSIVE" ? 2 : 1);
  }

  /** The index of the parenthesis that opens the query of `name (columns) USING KEY (…) AS NOT MATERIALIZED (…)`. */
  private cteBody(nameIndex: number): number | undefined {
    const { tokens } = this;
    if (!isName(tokens[nameIndex])) return undefined;
    let index = nameIndex + 1;
    while (tokens[index]?.key === "(" || tokens[index]?.key === "USING" || tokens[index]?.key === "KEY")
      index = (tokens[index].closer ?? index) + 1;
    if (tokens[index++]?.key !== "AS") return undefined;
    while (tokens[index]?.key === "NOT" || tokens[index]?.key === "MATERIALIZED") index++;
    return tokens[index]?.key === "(" ? index : undefined;
  }

  /** A name hides a table after its definition, and inside it too if the `WITH` is recursive. */
  private walkCtes(withIndex: number, state: State): number {
    const isRecursive = this.firstCte(withIndex) === withIndex + 2;
    let index = this.firstCte(withIndex);
    for (let body = this.cteBody(index); body !== undefined; body = this.cteBody(index)) {
      const ctes = new Set(state.ctes).add(this.tokens[index].text.toLowerCase());
      index = this.walkGroup(body, this.tokens[body].closer ?? body, isRecursive ? { ...state, ctes } : state, false);
      state.ctes = ctes;
      if (this.tokens[index]?.key !== ",") break;
      index++;
    }
    const next = this.tokens[index];
    if (CHANGES.has(next?.key)) {
      throw syntaxErrorAt(
        this.script.text,
        next.start,
        `${next.key} cannot follow WITH.`,
        "Move the WITH into the query that gives the rows.",
      );
    }
    state.queryStart = index;
    return index;
  }

  /** DuckDB sees only some of a statement's placeholders, so each gets a name of its own. */
  private bind({ text, start, end }: QueryToken): void {
    const name = `p${Object.keys(this.parameters).length + 1}`;
    this.parameters[name] = this.script.take(text);
    this.edits.push({ start, end, text: `$${name} ` });
  }
}
