import { DeltaError } from "../../errors/delta-error.js";

const CONTEXT = 40;

/** A `SYNTAX_ERROR` that gives the line and column of `offset`, and shows the text there above a caret. */
export function syntaxError(text: string, offset: number, problem: string, remedy: string): DeltaError {
  const lines = text.slice(0, offset).split("\n");
  const before = lines[lines.length - 1];
  const [line, column] = [lines.length, before.length + 1];
  const lead = printable(before.length > CONTEXT ? `...${before.slice(-CONTEXT)}` : before);
  const rest = printable(text.slice(offset, offset + CONTEXT).split(/\r?\n/, 1)[0]);
  return new DeltaError(
    "SYNTAX_ERROR",
    `Syntax error at line ${line}, column ${column}: ${printable(problem)}`,
    `${remedy}\n  ${lead}${rest}\n  ${" ".repeat(lead.length)}^`,
    { details: { offset, line, column } },
  );
}

function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
