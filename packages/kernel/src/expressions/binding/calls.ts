import { type DataType, types } from "../../schema/types.js";
import { typeMismatch, unsupportedCollation, unsupportedUse } from "../errors.js";
import type { BoundExpression, Expression } from "../expression.js";
import { canonicalName, definitionOf } from "../functions/catalog.js";
import { SHORTHANDS } from "../functions/shorthands.js";
import { collationIn } from "../type-classes.js";
import { bindNode } from "./bind.js";
import { bindField } from "./columns.js";
import { coerced, type Scope } from "./scope.js";

export function bindCall(written: string, nodes: readonly Expression[], outer: Scope): BoundExpression {
  const name = canonicalName(written.toLowerCase());
  const longhand = SHORTHANDS.get(`${name}/${nodes.length}`) ?? SHORTHANDS.get(name);
  if (longhand) return bindNode(longhand(nodes), outer);
  if (name === "interval") {
    throw unsupportedUse("INTERVAL", "this operator", "Add it to, or subtract it from, a date or a timestamp.");
  }
  const definition = definitionOf(name, nodes.length);
  const scope = name === "coalesce" ? { ...outer, guarded: true } : outer;
  const given = nodes.map((node) => bindNode(node, scope));
  const [first, second] = given;
  if (name === "[]" && first?.type.kind === "struct" && second?.kind === "literal" && second.type.kind === "string") {
    return bindField(first, String(second.value), scope);
  }
  const collation = given.map(({ type }) => collationIn(type)).find((found) => found !== undefined);
  if (collation && !definition.ignoresCollation) throw unsupportedCollation(`The function ${name}`, collation);
  const signature = definition.resolve(given);
  if (!signature) {
    const givenTypes = given.map(({ type }) => type);
    throw typeMismatch(`The function ${name}`, givenTypes, `It takes (${definition.usage}).`);
  }
  const args = given.map((arg, index) => {
    const parameter = signature.parameters[index];
    return arg.type.kind === "string" && parameter.kind === "string" ? arg : coerced(arg, parameter, scope);
  });
  return { kind: "call", name, args, type: withCollation(signature.result, args) };
}

/** Text made from collated text has that collation, so that comparing it is refused too. */
function withCollation(result: DataType, args: readonly BoundExpression[]): DataType {
  if (result !== types.string) return result;
  const collation = args.map(({ type }) => collationIn(type)).find((found) => found !== undefined);
  return collation ? { kind: "string", collation } : result;
}
