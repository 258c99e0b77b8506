import { type ExactJson, JsonNumber, parseJsonExact } from "../../json/parse.js";
import { type DataType, types } from "../../schema/types.js";
import { formatDouble } from "../../text/float.js";
import { encodeVariant } from "../../vectors/variant/encode.js";
import { variantFromJson, variantToJson } from "../../vectors/variant/json.js";
import type { VariantNode } from "../../vectors/variant/node.js";
import type { Value } from "../../vectors/vector.js";
import { fitsVariant, nodeOfValue, nodeOfVariant, valueOfNode } from "../casts/variant.js";
import { castFailed, invalidArgument, shown, unsupportedUse } from "../errors.js";
import { parseType } from "../syntax/parser.js";
import { isNested } from "../type-classes.js";
import {
  ANY_COLLATION,
  constantText,
  type FunctionDefinition,
  type FunctionTable,
  orNull,
  prepared,
  rememberLast,
  simple,
} from "./definition.js";

const { string, variant } = types;
const STEP = /\.([^.[]+)|\['([^']*)'\]|\["([^"]*)"\]|\[(\d+)\]/gy;

/** The keys and indexes of a path such as `$.a[0]['b c']`. */
function stepsOf(path: string): (string | number)[] {
  const matches = [...path.slice(1).matchAll(STEP)];
  if (`$${matches.map(([step]) => step).join("")}` !== path) {
    throw invalidArgument(`${shown(path)} is not a path into a variant.`, "Write it like $.items[0].name.");
  }
  return matches.map(([, bare, single, double, index]) => bare ?? single ?? double ?? Number(index));
}

function follow(root: VariantNode, steps: readonly (string | number)[]): VariantNode | undefined {
  return steps.reduce<VariantNode | undefined>((node, step) => {
    if (typeof step === "number") return node?.kind === "array" ? node.elements[step] : undefined;
    return node?.kind === "object" ? node.fields.get(step) : undefined;
  }, root);
}

function extraction(lenient: boolean): FunctionDefinition {
  return {
    usage: "VARIANT, a path, optional constant type name",
    resolve([value, path, type, extra]) {
      const typeName = type ? constantText(type) : "variant";
      if (value?.type.kind !== "variant" || path?.type.kind !== "string" || !typeName || extra) return undefined;
      const result: DataType = parseType(typeName);
      return fitsVariant(result, true) ? { parameters: [variant, string, string], result } : undefined;
    },
    implement({ result }) {
      const stepsFor = rememberLast(stepsOf);
      return ([value, path]: [Value, string]) => {
        const node = follow(nodeOfVariant(value), stepsFor(path));
        const converted = node ? valueOfNode(node, result, lenient) : null;
        if (node && converted === undefined && !lenient) throw castFailed(encodeVariant(node), variant, result);
        return converted ?? null;
      };
    },
  };
}

const parseJson = simple([string], variant, ([text]: [string]) => encodeVariant(variantFromJson(text)), ANY_COLLATION);

function printJson(json: ExactJson): string {
  if (json instanceof JsonNumber)
    return /[.eE]/.test(json.text) ? formatDouble(Number(json.text)) : String(BigInt(json.text));
  if (Array.isArray(json)) return `[${json.map(printJson).join(",")}]`;
  if (!(json instanceof Map)) return JSON.stringify(json);
  return `{${[...json].map(([key, field]) => `${JSON.stringify(key)}:${printJson(field)}`).join(",")}}`;
}

const getJsonObject = prepared([string, string], string, ({ name }) => {
  const stepsFor = rememberLast((path) => {
    if (path.includes("*")) throw unsupportedUse(name, "a wildcard in its path", "Name one key or index at each step.");
    return stepsOf(path);
  });
  return ([text, path]: string[]) => {
    const steps = stepsFor(path);
    let json: ExactJson | undefined = parseJsonExact(text);
    for (const step of steps) {
      if (typeof step === "number") json = Array.isArray(json) ? json[step] : undefined;
      else json = json instanceof Map ? json.get(step) : undefined;
    }
    if (json === undefined || (json === null && typeof steps.at(-1) === "string")) return null;
    return typeof json === "string" ? json : printJson(json);
  };
});

export const VARIANT_FUNCTIONS: FunctionTable = {
  get_json_object: orNull(getJsonObject),
  parse_json: parseJson,
  try_parse_json: orNull(parseJson),
  variant_get: extraction(false),
  try_variant_get: extraction(true),
  to_json: simple([variant], string, ([value]: [Value]) => variantToJson(nodeOfVariant(value))),
  is_variant_null: simple(
    [variant],
    types.boolean,
    ([value]: [Value]) => value !== null && nodeOfVariant(value).kind === "null",
    { acceptsNulls: true },
  ),
  to_variant_object: {
    usage: "a struct, an array, or a map with string keys",
    resolve: ([value, extra]) =>
      value && !extra && isNested(value.type) && fitsVariant(value.type, true)
        ? { parameters: [value.type], result: variant }
        : undefined,
    implement:
      ({ args }) =>
      ([value]: [Value]) =>
        encodeVariant(nodeOfValue(value, args[0].type)),
  },
};
