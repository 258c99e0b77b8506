import { type ColumnPath, type Environment, fieldIndex, type StructType } from "@delta-kernel/kernel";
import { type BoundExpression, type BoundNode, childrenOf, rowFunctionOf } from "@delta-kernel/kernel/expressions";
import { duckDbLiteral, duckDbType } from "../../sql-text.js";
import { anonymous } from "../input-table.js";
import { type Callback, createCallback } from "./callbacks.js";
import { nativeCall } from "./functions.js";
import { nativeArithmetic, nativeCast } from "./numbers.js";

const NESTED = ["array", "map", "struct", "variant"];

function canFail(node: BoundExpression): boolean {
  return node.kind === "arithmetic" || node.kind === "cast" || node.kind === "call" || childrenOf(node).some(canFail);
}

/** Turns a bound expression into DuckDB SQL with Spark's meaning, over the columns `c0`, `c1` and so on. */
export class Translator {
  readonly callbacks: Callback[] = [];
  readonly #columns: ReadonlyMap<string, number>;
  readonly #environment: Environment;
  #variables = 0;

  constructor(columns: readonly ColumnPath[], environment: Environment) {
    this.#columns = new Map(columns.map((path, index) => [JSON.stringify(path), index]));
    this.#environment = environment;
  }

  /** SQL that has exactly the node's type, and can stand as an operand. */
  typed(node: BoundExpression): string {
    if (node.kind === "column") return `c${this.#columns.get(JSON.stringify(node.path))}`;
    if (node.kind === "literal" && (node.value === null || !NESTED.includes(node.type.kind))) {
      return duckDbLiteral(node.value, anonymous(node.type));
    }
    const native = this.#native(node);
    if (native === undefined) return this.callback(node, (operand) => this.typed(operand));
    return node.type.kind === "boolean" ? `(${native})` : `CAST(${native} AS ${duckDbType(anonymous(node.type))})`;
  }

  /** SQL that has the kernel compute the node. */
  callback(node: BoundExpression, sqlOf: (operand: BoundExpression) => string): string {
    const children = childrenOf(node);
    const operands = children.map((child) => ({
      type: child.type,
      ...(child.kind === "literal" && { constant: child.value }),
    }));
    const callback = createCallback({ result: node.type, operands, compute: rowFunctionOf(node, this.#environment) });
    this.callbacks.push(callback);
    const args = children.filter((child) => child.kind !== "literal").map(sqlOf);
    return `${callback.functionName}(${[`CAST(${callback.id} AS DOUBLE)`, ...args].join(", ")})`;
  }

  /** Lets `body` use a value several times, without repeating its text or its work. */
  named(node: BoundExpression, body: (value: string) => string): string {
    const sql = this.typed(node);
    if (node.kind === "column" || node.kind === "literal") return body(sql);
    const variable = `v${this.#variables++}`;
    return `list_transform([${sql}], lambda ${variable}: ${body(variable)})[1]`;
  }

  #native(node: BoundExpression): string | undefined {
    switch (node.kind) {
      case "literal":
      case "column":
        return undefined;
      case "compare": {
        // Within arrays and structs, DuckDB puts null last and Spark first.
        if (NESTED.includes(node.left.type.kind)) return undefined;
        const operator = node.operator === "<=>" ? "IS NOT DISTINCT FROM" : node.operator;
        return `${this.typed(node.left)} ${operator} ${this.typed(node.right)}`;
      }
      case "and":
      case "or":
        return this.#junction(node);
      case "not":
        return `NOT ${this.typed(node.operand)}`;
      case "isNull":
        return `${this.typed(node.operand)} IS NULL`;
      case "in":
        return this.#membership(node);
      case "case": {
        const branches = node.branches.map(({ when, result }) => `WHEN ${this.typed(when)} THEN ${this.typed(result)}`);
        return `CASE ${branches.join(" ")} ELSE ${node.otherwise ? this.typed(node.otherwise) : "NULL"} END`;
      }
      case "field":
        return `struct_extract_at(${this.typed(node.operand)}, ${fieldIndex(node.operand.type as StructType, node.name) + 1})`;
      case "arithmetic":
        return nativeArithmetic(node, this);
      case "cast":
        return nativeCast(node, this);
      case "call":
        return nativeCall(node, this);
    }
  }

  #membership({ operand, list }: BoundNode<"in">): string | undefined {
    if (NESTED.includes(operand.type.kind) || list.some(canFail)) return undefined;
    // DuckDB may turn IN into a join, which computes its operand for every row, unless that is a lambda's variable.
    return this.named(operand, (value) => `${value} IN (${list.map((item) => this.typed(item)).join(", ")})`);
  }

  /** DuckDB computes all operands of `AND` and `OR`, so those that can fail are put behind a `CASE`. */
  #junction(node: BoundNode<"and" | "or">): string {
    const { operands } = node;
    const keyword = node.kind.toUpperCase();
    if (!operands.slice(1).some(canFail)) return operands.map((operand) => this.typed(operand)).join(` ${keyword} `);
    const half = operands.length >> 1;
    const [first, second] = [operands.slice(0, half), operands.slice(half)].map((part) =>
      part.length === 1 ? part[0] : { ...node, operands: part },
    );
    const decisive = node.kind === "or";
    return this.named(
      first,
      (value) => `CASE WHEN ${value} = ${decisive} THEN ${decisive} ELSE ${value} ${keyword} ${this.typed(second)} END`,
    );
  }
}
