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

/**
 * An {@link Expression} whose names are resolved and whose every node has a type. Operands already have the types that
 * their operator needs, so nothing is converted except by a `cast`.
 */
export type BoundExpression = { readonly type: DataType } & (
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "column"; readonly path: ColumnPath }
  | {
      readonly kind: "compare";
      readonly operator: ComparisonOperator;
      readonly left: BoundExpression;
      readonly right: BoundExpression;
    }
  | {
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly left: BoundExpression;
      readonly right: BoundExpression;
    }
  | { readonly kind: "and" | "or"; readonly operands: readonly BoundExpression[] }
  | { readonly kind: "not" | "isNull"; readonly operand: BoundExpression }
  | { readonly kind: "in"; readonly operand: BoundExpression; readonly list: readonly BoundExpression[] }
  | {
      readonly kind: "case";
      readonly branches: readonly { readonly when: BoundExpression; readonly result: BoundExpression }[];
      readonly otherwise?: BoundExpression;
    }
  | { readonly kind: "cast"; readonly operand: BoundExpression; readonly nullOnError?: boolean }
  | { readonly kind: "field"; readonly operand: BoundExpression; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly BoundExpression[] }
);

/** The nodes of a {@link BoundExpression} that have one `kind`. */
export type BoundNode<Kind extends BoundExpression["kind"]> = BoundExpression & { readonly kind: Kind };
