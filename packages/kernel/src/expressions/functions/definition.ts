import { isDeltaError } from "../../errors/delta-error.js";
import { type DataType, types } from "../../schema/types.js";
import type { Value } from "../../vectors/vector.js";
import { castsImplicitly, commonTypeOfAll } from "../binding/coercion.js";
import type { BoundExpression } from "../expression.js";
import type { FunctionEnvironment } from "../row-function.js";
import { printType } from "../syntax/type-printer.js";

/** The types to which a call's arguments are cast, and the type of its result. */
export interface Signature {
  readonly parameters: readonly DataType[];
  readonly result: DataType;
}

/** One bound use of a function. */
export interface CallSite {
  readonly name: string;
  readonly args: readonly BoundExpression[];
  readonly result: DataType;
  readonly environment: FunctionEnvironment;
}

/** Takes the values of one row's arguments, which its author types as a tuple. */
export type Implementation = (args: never) => Value;

export interface FunctionDefinition {
  /** The parameters, for messages. */
  readonly usage: string;
  /** `undefined` if the arguments do not fit. */
  resolve(args: readonly BoundExpression[]): Signature | undefined;
  implement(site: CallSite): Implementation;
  /** Otherwise any null argument gives null, and the implementation never sees it. */
  readonly acceptsNulls?: boolean;
  /** The result is the same under every collation. */
  readonly ignoresCollation?: boolean;
}

export type FunctionTable = Readonly<Record<string, FunctionDefinition>>;

/** A parameter's type, or the types it may have: an argument of another type is cast to the first that it can be. */
export type Parameter = DataType | readonly DataType[];

export const TIMESTAMP: Parameter = [types.timestamp, types.timestampNtz];
export const TEXT_OR_BYTES: Parameter = [types.string, types.binary];

interface Options extends Pick<FunctionDefinition, "acceptsNulls" | "ignoresCollation"> {
  /** How many of the last parameters may be left out. */
  readonly optional?: number;
}

export const ANY_COLLATION = { ignoresCollation: true } as const;

function parameterFor(given: DataType, parameter: Parameter): DataType | undefined {
  const choices = [parameter].flat();
  return choices.find(({ kind }) => kind === given.kind) ?? choices.find((choice) => castsImplicitly(given, choice));
}

/** A function with fixed parameters, whose implementation depends on its call site. A numeric `result` is the position of the parameter whose type it has. */
export function prepared(
  parameters: readonly Parameter[],
  result: DataType | number,
  implement: (site: CallSite) => Implementation,
  { optional = 0, ...traits }: Options = {},
): FunctionDefinition {
  const required = parameters.length - optional;
  return {
    ...traits,
    get usage() {
      const names = parameters.map((parameter) => [parameter].flat().map(printType).join(" or "));
      return names.map((name, index) => (index < required ? name : `optional ${name}`)).join(", ");
    },
    resolve(args) {
      if (args.length < required || args.length > parameters.length) return undefined;
      const chosen = args.flatMap(({ type }, index) => parameterFor(type, parameters[index]) ?? []);
      if (chosen.length < args.length) return undefined;
      return { parameters: chosen, result: typeof result === "number" ? chosen[result] : result };
    },
    implement,
  };
}

/** Like {@link prepared}, with one implementation for every call. */
export function simple(
  parameters: readonly Parameter[],
  result: DataType | number,
  implementation: Implementation,
  options: Options = {},
): FunctionDefinition {
  return prepared(parameters, result, () => implementation, options);
}

/** The signature under which all arguments, and the result, have their common type. */
export function uniform(args: readonly BoundExpression[]): Signature | undefined {
  const result = commonTypeOfAll(args.map(({ type }) => type));
  return result && { parameters: args.map(() => result), result };
}

/** The `try_` form of a function: null where a value makes it fail. */
export function orNull(definition: FunctionDefinition): FunctionDefinition {
  return {
    ...definition,
    implement(site) {
      const compute = definition.implement(site);
      return (args) => {
        try {
          return compute(args);
        } catch (error) {
          if (isDeltaError(error) && !isDeltaError(error, "UNSUPPORTED_FUNCTION", "LIMIT_EXCEEDED")) return null;
          throw error;
        }
      };
    },
  };
}

/** Remembers the last result, which spares compiling a constant pattern for every row. */
export function rememberLast<T>(compile: (text: string) => T): (text: string) => T {
  let last: { readonly text: string; readonly compiled: T } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, compiled: compile(text) };
    return last.compiled;
  };
}

/** The value of an argument that is a constant string. */
export function constantText(arg: BoundExpression | undefined): string | undefined {
  return arg?.kind === "literal" && typeof arg.value === "string" ? arg.value : undefined;
}
