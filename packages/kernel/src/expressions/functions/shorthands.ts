import { type DataType, types } from "../../schema/types.js";
import { expr } from "../builder.js";
import type { Expression } from "../expression.js";
import { impliedFieldName } from "../syntax/call-grammar.js";
import { call, text } from "../syntax/nodes.js";

type Longhand = (args: readonly Expression[]) => Expression;

const CAST_FUNCTIONS: Readonly<Record<string, DataType>> = {
  boolean: types.boolean,
  tinyint: types.byte,
  smallint: types.short,
  int: types.integer,
  bigint: types.long,
  float: types.float,
  double: types.double,
  decimal: types.decimal(10, 0),
  string: types.string,
  binary: types.binary,
  date: types.date,
  timestamp: types.timestamp,
  to_date: types.date,
  to_timestamp: types.timestamp,
  to_timestamp_ntz: types.timestampNtz,
};

const LONGHANDS: Readonly<Record<string, Longhand>> = {
  "if/3": ([when, result, otherwise]) => expr.case([{ when, result }], otherwise),
  "nvl/2": ([value, fallback]) => call("coalesce", value, fallback),
  "ifnull/2": ([value, fallback]) => call("coalesce", value, fallback),
  "nvl2/3": ([value, result, otherwise]) => expr.case([{ when: expr.isNotNull(value), result }], otherwise),
  "zeroifnull/1": ([value]) => call("coalesce", value, expr.literal(0)),
  "nullifzero/1": ([value]) => call("nullif", value, expr.literal(0)),
  "isnull/1": ([value]) => expr.isNull(value),
  "isnotnull/1": ([value]) => expr.isNotNull(value),
  "equal_null/2": ([left, right]) => expr.nullSafeEq(left, right),
  "mod/2": ([left, right]) => expr.remainder(left, right),
  "log/1": ([value]) => call("ln", value),
  "btrim/2": ([value, characters]) => call("trim", characters, value),
  "btrim/1": ([value]) => call("trim", value),
  "try_to_timestamp/1": ([value]) => expr.tryCast(value, types.timestamp),
  struct: (args) => ({
    kind: "call",
    name: "named_struct",
    args: args.flatMap((value, index) => [text(impliedFieldName(value, index)), value]),
  }),
};

/** Calls that stand for other expressions, by `name/number of arguments`, or by name alone for any number. */
export const SHORTHANDS: ReadonlyMap<string, Longhand> = new Map([
  ...Object.entries(LONGHANDS),
  ...Object.entries(CAST_FUNCTIONS).map(([name, type]): [string, Longhand] => [
    `${name}/1`,
    ([value]) => expr.cast(value, type),
  ]),
]);
