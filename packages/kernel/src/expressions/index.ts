export type { ArithmeticOperator, ComparisonOperator, Expression } from "./expression.js";
