import type { StructType } from "@delta-kernel/kernel";
import { type Expression, SqlParser, toExpression } from "@delta-kernel/kernel/expressions";
import { readAssignments, toAssignments } from "../assignments.js";
import { invalidMerge } from "../errors.js";
import type { Assignment } from "../options.js";
import { checkNoStrayCondition } from "../stray-options.js";
import type { ClauseInput, MatchKind } from "./builder.js";

/** What a clause does. For rows that are `notMatched`, to set is to insert. */
export type ClauseAction =
  | { readonly kind: "delete" }
  | { readonly kind: "set"; readonly assignments: readonly Assignment[] }
  | { readonly kind: "setAll"; readonly except: readonly string[] };

/** One `WHEN` of a merge, parsed but not bound. */
export interface Clause {
  readonly kind: MatchKind;
  readonly where: Expression | undefined;
  readonly action: ClauseAction;
}

const KEYWORDS: Readonly<Record<MatchKind, string>> = {
  matched: "WHEN MATCHED",
  notMatched: "WHEN NOT MATCHED",
  notMatchedBySource: "WHEN NOT MATCHED BY SOURCE",
};

/** Parses clauses, and checks that each of them can apply. */
export function toClauses(inputs: readonly ClauseInput[], schema: StructType): Clause[] {
  const clauses = inputs.flatMap((input) =>
    typeof input === "string" ? parseClauses(input) : fromCall(input, schema),
  );
  if (clauses.length === 0) {
    throw invalidMerge(
      "The merge has no clause.",
      "For an upsert, add whenMatchedUpdateAll and whenNotMatchedInsertAll.",
    );
  }
  const closed = new Set<MatchKind>();
  for (const { kind, where } of clauses) {
    if (closed.has(kind)) {
      const problem = `A ${KEYWORDS[kind]} clause follows one that has no condition, so it can never apply.`;
      throw invalidMerge(problem, "Put the clause without a condition last.");
    }
    if (where === undefined) closed.add(kind);
  }
  return clauses;
}

function fromCall({ kind, options, set, all }: Exclude<ClauseInput, string>, schema: StructType): Clause {
  checkNoStrayCondition(options, ["where", "except"]);
  const { where, except = [] } = options ?? {};
  let action: ClauseAction = all ? { kind: "setAll", except: [except].flat() } : { kind: "delete" };
  if (set) action = { kind: "set", assignments: toAssignments(set.values, schema) };
  return { kind, where: where === undefined ? undefined : toExpression(where), action };
}

function parseClauses(text: string): Clause[] {
  const parser = new SqlParser(text);
  const clauses: Clause[] = [];
  parser.accept("WHEN");
  do {
    const kind = readKind(parser);
    const where = parser.accept("AND") ? parser.expression() : undefined;
    parser.expect("THEN");
    clauses.push({ kind, where, action: kind === "notMatched" ? readInsert(parser) : readChange(parser, kind) });
  } while (parser.accept("WHEN"));
  parser.expectEnd();
  return clauses;
}

function readKind(parser: SqlParser): MatchKind {
  if (parser.accept("MATCHED")) return "matched";
  if (!parser.accept("NOT", "MATCHED")) throw parser.unexpected("MATCHED or NOT MATCHED");
  if (parser.accept("BY", "SOURCE")) return "notMatchedBySource";
  parser.accept("BY", "TARGET");
  return "notMatched";
}

function readChange(parser: SqlParser, kind: MatchKind): ClauseAction {
  if (parser.accept("DELETE")) return { kind: "delete" };
  if (!parser.accept("UPDATE", "SET")) throw parser.unexpected("DELETE or UPDATE SET");
  if (kind === "matched" && parser.accept("*")) return readExcept(parser);
  return { kind: "set", assignments: readAssignments(parser) };
}

function readInsert(parser: SqlParser): ClauseAction {
  parser.expect("INSERT");
  if (parser.accept("*")) return readExcept(parser);
  const columns = parser.parenthesized(() => parser.path());
  const { offset } = parser;
  parser.expect("VALUES");
  const values = parser.parenthesized(() => parser.expression());
  if (values.length !== columns.length) {
    const problem = `The insert names ${columns.length} columns and gives ${values.length} values.`;
    throw parser.error(problem, "Give one value for each column.", offset);
  }
  return { kind: "set", assignments: columns.map((column, index) => ({ column, value: values[index] })) };
}

function readExcept(parser: SqlParser): ClauseAction {
  return { kind: "setAll", except: parser.accept("EXCEPT") ? parser.parenthesized(() => parser.identifier()) : [] };
}
