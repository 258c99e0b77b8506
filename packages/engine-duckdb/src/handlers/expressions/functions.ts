import type { BoundNode } from "@delta-kernel/kernel/expressions";
import type { Translator } from "./translator.js";

type Template = (args: readonly string[]) => string;

const callOf =
  (name: string): Template =>
  (args) =>
    `${name}(${args.join(", ")})`;

const SAME_NAME = "coalesce abs year quarter month day dayofyear weekofyear hour minute second last_day contains".split(
  " ",
);

/** The functions on which DuckDB agrees with Spark for all values. */
const TEMPLATES = new Map<string, Template>([
  ...SAME_NAME.map((name) => [name, callOf(name)] as const),
  ["startswith", callOf("starts_with")],
  ["endswith", callOf("ends_with")],
  ["instr", callOf("strpos")],
  ["negative", ([value]) => `- ${value}`],
  ["datediff", ([end, start]) => `${end} - ${start}`],
  ["dayofweek", ([date]) => `dayofweek(${date}) + 1`],
  ["replace", ([text, sought, replacement = "''"]) => `replace(${text}, ${sought}, ${replacement})`],
]);

/** Those on which it agrees for some types of argument. */
function templateFor({ name, args }: BoundNode<"call">): Template | undefined {
  const [first, second] = args;
  const kind = first?.type.kind;
  switch (name) {
    case "length":
      return callOf(kind === "string" ? "length" : "octet_length");
    case "size":
      return callOf(kind === "array" ? "len" : "cardinality");
    case "concat":
      return kind === "string" ? (parts) => parts.join(" || ") : undefined;
    case "trim":
    case "ltrim":
    case "rtrim":
      return args.length === 1 ? ([text]) => `${name}(${text}, ' ')` : undefined;
    case "array":
      return first ? callOf("list_value") : undefined;
    case "named_struct":
      return first ? (parts) => callOf("row")(parts.filter((_, index) => index % 2 === 1)) : undefined;
    case "like": {
      // DuckDB has no default escape character, and backtracks over many wildcards.
      const pattern = args.length === 2 && second.kind === "literal" ? String(second.value) : "\\";
      return pattern.includes("\\") || pattern.split("%").length > 3 ? undefined : (parts) => parts.join(" LIKE ");
    }
    default:
      return TEMPLATES.get(name);
  }
}

export function nativeCall(node: BoundNode<"call">, translator: Translator): string | undefined {
  return templateFor(node)?.(node.args.map((arg) => translator.typed(arg)));
}
