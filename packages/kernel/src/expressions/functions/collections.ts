import { type ArrayType, type DataType, type MapType, types } from "../../schema/types.js";
import { compareValues } from "../../vectors/order.js";
import type { Value } from "../../vectors/vector.js";
import { castsImplicitly, commonType, commonTypeOfAll } from "../binding/coercion.js";
import { textOf } from "../casts/to-text.js";
import { invalidArgument, shown } from "../errors.js";
import type { BoundExpression } from "../expression.js";
import { isOrderable } from "../type-classes.js";
import { extremeOf } from "./conditional.js";
import {
  ANY_COLLATION,
  constantText,
  type FunctionDefinition,
  type FunctionTable,
  type Implementation,
  orNull,
  type Signature,
  simple,
} from "./definition.js";

type Entries = readonly (readonly Value[])[];

const { integer, boolean, string } = types;
const CONSTRUCTOR = { ...ANY_COLLATION, acceptsNulls: true } as const;

const typesOf = (args: readonly BoundExpression[]): DataType[] => args.map(({ type }) => type);
const everyOther = <T>(items: readonly T[], first: 0 | 1): T[] => items.filter((_, index) => index % 2 === first);
const entryOf = (entries: Entries, key: Value): readonly Value[] | undefined =>
  entries.find((entry) => compareValues(entry[0], key) === 0);

const array: FunctionDefinition = {
  ...CONSTRUCTOR,
  usage: "values of one type",
  resolve(args) {
    const element = commonTypeOfAll(typesOf(args));
    return element && { parameters: args.map(() => element), result: types.array(element) };
  },
  implement: () => (elements: readonly Value[]) => [...elements],
};

const map: FunctionDefinition = {
  ...CONSTRUCTOR,
  usage: "keys of one type and values of one type, in turn",
  resolve(args) {
    const [key, value] = ([0, 1] as const).map((first) => commonTypeOfAll(everyOther(typesOf(args), first)));
    if (args.length % 2 === 1 || !key || !value || !isOrderable(key)) return undefined;
    return { parameters: args.map((_, index) => (index % 2 === 0 ? key : value)), result: types.map(key, value) };
  },
  implement:
    ({ result }) =>
    (parts: readonly Value[]) => {
      const keys = everyOther(parts, 0);
      const bad = keys.toSorted(compareValues).find((key, at, all) => compareValues(key, all[at - 1] ?? null) === 0);
      if (bad === undefined) return keys.map((key, index) => [key, parts[2 * index + 1]]);
      const problem = bad === null ? "a null key" : `the key ${shown(textOf(bad, (result as MapType).key))} twice`;
      throw invalidArgument(`A map cannot have ${problem}.`, "Give every entry a key of its own.");
    },
};

const namedStruct: FunctionDefinition = {
  ...CONSTRUCTOR,
  usage: "constant names and values, in turn",
  resolve(args) {
    const names = everyOther(args, 0).flatMap((arg) => constantText(arg) ?? []);
    if (names.length * 2 !== args.length) return undefined;
    const fields = names.map((name, index) => types.field(name, args[2 * index + 1].type));
    return { parameters: typesOf(args), result: types.struct(fields) };
  },
  implement: () => (parts: readonly Value[]) => everyOther(parts, 1),
};

/** A look-up in a map, or in an array at the offset that `offsetOf` gives for an index. */
function lookup(offsetOf: (index: number, length: number) => number): FunctionDefinition {
  return {
    usage: "an array and an index, or a map and a key",
    resolve([collection, key, extra]) {
      if (!key || extra) return undefined;
      const { type } = collection;
      if (type.kind !== "array" && type.kind !== "map") return undefined;
      const [keyType, result] = type.kind === "array" ? [integer, type.element] : [type.key, type.value];
      return castsImplicitly(key.type, keyType) ? { parameters: [type, keyType], result } : undefined;
    },
    implement({ args }) {
      if (args[0].type.kind === "map") return ([entries, key]: [Entries, Value]) => entryOf(entries, key)?.[1] ?? null;
      return ([elements, index]: [Value[], number]) => {
        const element = elements[offsetOf(index, elements.length)];
        if (element !== undefined) return element;
        const problem = `An array of ${elements.length} elements has no index ${index}.`;
        throw invalidArgument(problem, "Use get or try_element_at to get null instead.");
      };
    },
  };
}

const subscript = lookup((index) => index);
const elementAt = lookup((index, length) => (index > 0 ? index - 1 : length + index));

/** A function of one array or map, with the result type that `resultOf` gives, if it accepts the type. */
function unary(
  usage: string,
  resultOf: (type: DataType) => DataType | false,
  implementation: Implementation,
): FunctionDefinition {
  return {
    usage,
    resolve(args) {
      const result = args.length === 1 && resultOf(args[0].type);
      return result ? { parameters: typesOf(args), result } : undefined;
    },
    implement: () => implementation,
  };
}

const isSortable = (type: DataType): type is ArrayType => type.kind === "array" && isOrderable(type);

const size: FunctionDefinition = {
  ...ANY_COLLATION,
  ...unary(
    "an array or a map",
    ({ kind }) => (kind === "array" || kind === "map") && integer,
    ([items]: [Value[]]) => items.length,
  ),
};

function mapSide(side: 0 | 1): FunctionDefinition {
  return unary(
    "a map",
    (type) => type.kind === "map" && types.array(side === 0 ? type.key : type.value),
    ([entries]: [Entries]) => entries.map((entry) => entry[side]),
  );
}

function arrayExtreme(direction: 1 | -1): FunctionDefinition {
  return unary(
    "an array",
    (type) => isSortable(type) && type.element,
    ([elements]: [Value[]]) => extremeOf(elements, direction),
  );
}

function searchSignature([collection, sought, extra]: readonly BoundExpression[], kind: string): Signature | undefined {
  if (!sought || extra || collection.type.kind !== kind) return undefined;
  const type = collection.type as ArrayType | MapType;
  const common = commonType(type.kind === "array" ? type.element : type.key, sought.type);
  if (!common || !isOrderable(common)) return undefined;
  const widened = type.kind === "array" ? types.array(common) : types.map(common, type.value);
  return { parameters: [widened, common], result: boolean };
}

function joinElements([elements, separator, forNull]: [(string | null)[], string, string?]): string {
  return elements.flatMap((element) => element ?? forNull ?? []).join(separator);
}

export const COLLECTION_FUNCTIONS: FunctionTable = {
  array,
  map,
  named_struct: namedStruct,
  "[]": subscript,
  get: orNull(subscript),
  element_at: elementAt,
  try_element_at: orNull(elementAt),
  size,
  array_size: size,
  map_keys: mapSide(0),
  map_values: mapSide(1),
  array_max: arrayExtreme(1),
  array_min: arrayExtreme(-1),
  sort_array: unary(
    "an array",
    (type) => isSortable(type) && type,
    ([elements]: [Value[]]) => elements.toSorted(compareValues),
  ),
  array_distinct: unary(
    "an array",
    (type) => isSortable(type) && type,
    ([elements]: [Value[]]) =>
      elements.filter((element, at) => elements.findIndex((other) => compareValues(element, other) === 0) === at),
  ),
  array_contains: {
    usage: "an array and a value of its element type",
    resolve: (args) => searchSignature(args, "array"),
    implement:
      () =>
      ([elements, sought]: [Value[], Value]) =>
        elements.some((element) => compareValues(element, sought) === 0) || (elements.includes(null) ? null : false),
  },
  map_contains_key: {
    usage: "a map and a value of its key type",
    resolve: (args) => searchSignature(args, "map"),
    implement:
      () =>
      ([entries, key]: [Entries, Value]) =>
        entryOf(entries, key) !== undefined,
  },
  array_join: simple([types.array(string), string, string], string, joinElements, { optional: 1 }),
};
