import { type DataType, isDeltaError, type StructType } from "@delta-kernel/kernel";
import { JsonNumber, parseJsonExact, stringifyJson } from "@delta-kernel/kernel/toolkit";
import { textToValue, type Value } from "@delta-kernel/kernel/vectors";
import { type Fault, guessedWrong, malformed } from "../errors.js";
import type { Notation } from "../text/notation.js";
import { isGuessed, isRequired } from "../text/plan.js";
import { misfit, missing, parseScalar } from "../text/scalar.js";
import { nameKey } from "../text/shape.js";
import { jsonOf, type Tree, Whole } from "./reshape.js";

/** How JSON values are fitted to a schema. */
export interface JsonRules extends Notation {
  /** Keys that this table lacks are dropped. */
  readonly projectOnto?: StructType;
}

type Converter = (tree: Tree) => Value;

/** Carries a fault up out of a nested value. */
class Misfit extends Error {
  constructor(readonly fault: Fault) {
    super(fault.problem);
  }
}

/** A function that gives a record's values in the order of `plan`, or its first fault. */
export function recordConverter(plan: DataType, rules: JsonRules): (record: Tree) => Value | Fault {
  const convert = converter(plan, "", false, rules);
  return (record) => {
    try {
      return convert(record);
    } catch (error) {
      if (error instanceof Misfit) return error.fault;
      throw error;
    }
  };
}

const cellConverters = new WeakMap<DataType, Converter>();

/** The value of a cell that holds JSON, or `undefined` if it does not fit `type`. */
export function parseJsonCell(text: string, type: DataType): Value | undefined {
  const convert = cellConverters.get(type) ?? converter(type, "", false, { decimal: "." });
  cellConverters.set(type, convert);
  try {
    return convert(parseJsonExact(text));
  } catch (error) {
    if (error instanceof Misfit || isDeltaError(error)) return undefined;
    throw error;
  }
}

function converter(type: DataType, column: string, guessed: boolean, rules: JsonRules): Converter {
  const convert = converterOfValues(type, column, guessed, rules);
  return (tree) => {
    const value = tree === null ? null : convert(tree instanceof Whole ? tree.json : tree);
    if (value === undefined) throw new Misfit(misfit(textOf(tree), column, { type, guessed }));
    return value;
  };
}

function converterOfValues(
  type: DataType,
  column: string,
  guessed: boolean,
  rules: JsonRules,
): (tree: Tree) => Value | undefined {
  switch (type.kind) {
    case "string":
      return textOf;
    case "variant":
      return (tree) => textToValue(type, stringifyJson(jsonOf(tree)));
    case "struct":
      return structConverter(type, column && `${column}.`, guessed, rules);
    case "array": {
      const element = converter(type.element, column, guessed, rules);
      return (tree) => (Array.isArray(tree) ? tree.map(element) : undefined);
    }
    case "map": {
      const key = converter(type.key, column, guessed, rules);
      const value = converter(type.value, column, guessed, rules);
      return (tree) => (tree instanceof Map ? [...tree].map((entry) => [key(entry[0]), value(entry[1])]) : undefined);
    }
    default: {
      const quotedRule = { type, guessed, decimal: rules.decimal, dateFormat: rules.dateFormat };
      const bareRule = { ...quotedRule, decimal: "." } as const;
      return (tree) =>
        tree === "" && !guessed && type.kind !== "binary"
          ? null
          : parseScalar(textOf(tree), typeof tree === "string" ? quotedRule : bareRule);
    }
  }
}

function structConverter(
  { fields }: StructType,
  prefix: string,
  guessed: boolean,
  rules: JsonRules,
): (tree: Tree) => Value | undefined {
  const positions = new Map(
    fields.flatMap((field, index) => [nameKey(field.name), field.name].map((key) => [key, index])),
  );
  const columns = new Set(rules.projectOnto?.fields.map((field) => nameKey(field.name)));
  const converters = fields.map((field) =>
    converter(field.type, prefix + field.name, guessed || isGuessed(field), rules),
  );
  return (tree) => {
    if (!(tree instanceof Map)) return undefined;
    const values = new Array<Value | undefined>(fields.length).fill(undefined);
    for (const [key, child] of tree) {
      const index = positions.get(key) ?? positions.get(nameKey(key));
      if (index === undefined) {
        const isExtra = rules.projectOnto && (prefix !== "" || !columns.has(nameKey(key)));
        if (child === null || isExtra) continue;
        throw new Misfit(guessedWrong("earlier records do not have this key", prefix + key));
      }
      if (values[index] !== undefined) {
        throw new Misfit({
          ...malformed("the record has this key twice, ignoring case", "Rename one of them."),
          column: prefix + key,
        });
      }
      values[index] = converters[index](child);
    }
    if (prefix === "" && rules.projectOnto && tree.size > 0 && values.every((value) => value === undefined)) {
      throw new Misfit(malformed("the record has none of the table's columns", "Check that this is the right table."));
    }
    return values.map((value = null, index) => {
      if (value === null && isRequired(fields[index])) throw new Misfit(missing(prefix + fields[index].name));
      return value;
    });
  };
}

function textOf(tree: Tree): string {
  if (typeof tree === "string") return tree;
  return tree instanceof JsonNumber ? tree.text : stringifyJson(jsonOf(tree));
}
