import type { ColumnPath, DataType } from "../schema/types.js";
import type { Value } from "../vectors/vector.js";

/** `<=>` is equality under which null equals null. */
export type ComparisonOperator = "=" | "!=" | "<" | "<=" | ">" | ">=" | "<=>";

/** `div` is integral division. */
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "div";

/** An immutable expression tree, with the semantics of Spark SQL in ANSI mode and the time zone UTC. */
export type Expression =
  | { readonly kind: "literal"; readonly type: DataType; readonly value: Value }
  | { readonly kind: "column"; readonly path: ColumnPath }
  | {
      readonly kind: "compare";
      readonly operator: ComparisonOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "and" | "or"; readonly operands: readonly Expression[] }
  | { readonly kind: "not" | "isNull"; readonly operand: Expression }
  | { readonly kind: "in"; readonly operand: Expression; readonly list: readonly Expression[] }
  | {
      readonly kind: "case";
      readonly branches: readonly { readonly when: Expression; readonly result: Expression }[];
      readonly otherwise?: Expression;
    }
  /** With `nullOnError` this is `TRY_CAST`. */
  | { readonly kind: "cast"; readonly operand: Expression; readonly type: DataType; readonly nullOnError?: boolean }
  /** A field of a struct that is not a plain column. */
  | { readonly kind: "field"; readonly operand: Expression; readonly name: string }
  /** A function by its lower-case Spark SQL name. `LIKE` is the function `like`. */
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] };
