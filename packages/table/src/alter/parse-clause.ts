import { SqlParser } from "@delta-kernel/kernel/expressions";
import type { Alteration, ColumnPosition } from "./alteration.js";
import { invalidAlteration } from "./errors.js";

type Rule = (parser: SqlParser) => Alteration[];

/** Each clause by the words that start it. Longer openings come before those that they start with. */
const CLAUSES: readonly (readonly [opening: string, rule: Rule])[] = [
  ["ADD COLUMNS", addColumns],
  ["ADD COLUMN", addColumns],
  ["ADD CONSTRAINT", addConstraint],
  ["DROP COLUMNS", dropColumns],
  ["DROP COLUMN", dropColumns],
  ["DROP CONSTRAINT", dropConstraint],
  ["RENAME COLUMN", renameColumn],
  ["SET TBLPROPERTIES", setProperties],
  ["UNSET TBLPROPERTIES", unsetProperties],
  ["CLUSTER BY", clusterBy],
  ["ALTER COLUMN", alterColumns],
  ["CHANGE COLUMN", alterColumns],
  ["ALTER", alterColumns],
  ["CHANGE", alterColumns],
];

/** Clauses of Spark that have no counterpart here, and what to do instead. */
const UNSUPPORTED: readonly (readonly [opening: string, remedy: string])[] = [
  ["DROP FEATURE", "Copy the rows to a new table without the feature."],
  ["REPLACE COLUMNS", "Add, drop and alter the columns one by one."],
  ["RENAME TO", "A table's name belongs to its catalog."],
  ["SET LOCATION", "Clone the table to the new location."],
  ["ADD PARTITION", "Partitions come into being when rows are written to them."],
  ["DROP PARTITION", "Delete the partition's rows."],
];

/** The alterations of the text after `ALTER TABLE t` in Spark SQL. */
export function parseAlterClause(text: string): Alteration[] {
  return parseWhole(text, (parser) => {
    const clause = CLAUSES.find(([opening]) => parser.accept(...opening.split(" ")));
    if (clause === undefined) throw unknownClause(parser);
    const alterations = clause[1](parser);
    parser.accept(";");
    return alterations;
  });
}

/** Applies a rule that must use up the text. */
export function parseWhole<T>(text: string, rule: (parser: SqlParser) => T): T {
  const parser = new SqlParser(text);
  const result = rule(parser);
  parser.expectEnd();
  return result;
}

function unknownClause(parser: SqlParser): Error {
  const known = UNSUPPORTED.find(([opening]) => parser.at(...opening.split(" ")));
  if (known) return invalidAlteration(`${known[0]} is not supported.`, known[1]);
  const openings = CLAUSES.map(([opening]) => opening).filter((opening) => /^(?!CHANGE).* (?!COLUMNS)/.test(opening));
  return parser.unexpected(`one of ${openings.join(", ")}`);
}

function listOf<T>(parser: SqlParser, item: () => T): T[] {
  return parser.at("(") ? parser.parenthesized(item) : parser.list(item);
}

function acceptPosition(parser: SqlParser): ColumnPosition | undefined {
  if (parser.accept("FIRST")) return "first";
  return parser.accept("AFTER") ? { after: parser.identifier() } : undefined;
}

function addColumns(parser: SqlParser): Alteration[] {
  return listOf(parser, () => {
    const path = parser.path();
    const column = parser.columnDefinition(path[path.length - 1]);
    return { kind: "addColumn", column, parent: path.slice(0, -1), position: acceptPosition(parser) };
  });
}

function dropColumns(parser: SqlParser): Alteration[] {
  const ifExists = parser.accept("IF", "EXISTS");
  return listOf(parser, () => ({ kind: "dropColumn", column: parser.path(), ifExists }));
}

function renameColumn(parser: SqlParser): Alteration[] {
  const column = parser.path();
  parser.expect("TO");
  return [{ kind: "renameColumn", column, to: parser.identifier() }];
}

function alterColumns(parser: SqlParser): Alteration[] {
  if (parser.at("TABLE") && parser.peek(1).kind !== "end" && !isAction(parser, 1)) {
    throw parser.error("the clause starts with ALTER TABLE.", "Give only what follows the table's name.");
  }
  return parser
    .list(() => {
      const column = parser.path();
      return isAction(parser, 0) ? [columnAction(parser, column)] : redefinition(parser, column);
    })
    .flat();
}

function isAction(parser: SqlParser, ahead: number): boolean {
  const { kind, text } = parser.peek(ahead);
  return kind === "word" && ["TYPE", "COMMENT", "FIRST", "AFTER", "SET", "DROP", "SYNC"].includes(text.toUpperCase());
}

function columnAction(parser: SqlParser, column: readonly string[]): Alteration {
  if (parser.accept("TYPE") || parser.accept("SET", "DATA", "TYPE"))
    return { kind: "setType", column, type: typeText(parser) };
  if (parser.accept("COMMENT")) return { kind: "setComment", column, comment: parser.string() };
  if (parser.accept("SET", "NOT", "NULL")) return { kind: "setNullable", column, nullable: false };
  if (parser.accept("DROP", "NOT", "NULL")) return { kind: "setNullable", column, nullable: true };
  if (parser.accept("SET", "DEFAULT")) return { kind: "setDefault", column, value: parser.expressionWithText().text };
  if (parser.accept("DROP", "DEFAULT")) return { kind: "setDefault", column, value: null };
  if (parser.accept("SYNC", "IDENTITY")) return { kind: "syncIdentity", column };
  const position = acceptPosition(parser);
  if (position !== undefined) return { kind: "moveColumn", column, position };
  throw parser.unexpected("TYPE, COMMENT, FIRST, AFTER, SET or DROP NOT NULL, SET or DROP DEFAULT, or SYNC IDENTITY");
}

/** Hive's form, which states the column's name again: `CHANGE COLUMN a a BIGINT COMMENT 'x' FIRST`. */
function redefinition(parser: SqlParser, column: readonly string[]): Alteration[] {
  const { kind, text } = parser.peek();
  const repeatsName =
    (kind === "word" || kind === "quoted") && text.toLowerCase() === column[column.length - 1].toLowerCase();
  if (!repeatsName) return [columnAction(parser, column)];
  parser.next();
  const changes: Alteration[] = [{ kind: "setType", column, type: typeText(parser) }];
  while (isAction(parser, 0)) changes.push(columnAction(parser, column));
  return changes;
}

// The text keeps the lengths of CHAR and VARCHAR, which a parsed type has lost.
function typeText(parser: SqlParser): string {
  const start = parser.offset;
  parser.dataType();
  return parser.text.slice(start, parser.previousEnd);
}

function addConstraint(parser: SqlParser): Alteration[] {
  const name = parser.identifier();
  parser.expect("CHECK", "(");
  const { text } = parser.expressionWithText();
  parser.expect(")");
  return [{ kind: "addConstraint", name, condition: text }];
}

function dropConstraint(parser: SqlParser): Alteration[] {
  const ifExists = parser.accept("IF", "EXISTS");
  return [{ kind: "dropConstraint", name: parser.identifier(), ifExists }];
}

function setProperties(parser: SqlParser): Alteration[] {
  const entries = parser.parenthesized(() => {
    const key = propertyKey(parser);
    parser.accept("=");
    return [key, propertyValue(parser)];
  });
  return [{ kind: "setProperties", properties: Object.fromEntries(entries) }];
}

function unsetProperties(parser: SqlParser): Alteration[] {
  const ifExists = parser.accept("IF", "EXISTS");
  return [{ kind: "unsetProperties", keys: parser.parenthesized(() => propertyKey(parser)), ifExists }];
}

function propertyKey(parser: SqlParser): string {
  return parser.peek().kind === "string" ? parser.string() : parser.path().join(".");
}

function propertyValue(parser: SqlParser): string {
  if (parser.peek().kind === "string") return parser.string();
  if (parser.at("TRUE") || parser.at("FALSE")) return parser.next().text.toLowerCase();
  const sign = parser.accept("-") ? "-" : "";
  if (parser.peek().kind === "number") return sign + parser.next().text;
  throw parser.unexpected("text in quotes, a number, TRUE or FALSE");
}

function clusterBy(parser: SqlParser): Alteration[] {
  return [{ kind: "clusterBy", columns: parser.accept("NONE") ? [] : parser.parenthesized(() => parser.path()) }];
}
