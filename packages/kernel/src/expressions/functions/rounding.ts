import { type DataType, types } from "../../schema/types.js";
import { fitsPrecision, parseDecimal, powerOfTen } from "../../text/decimal.js";
import type { Value } from "../../vectors/vector.js";
import { fitInteger } from "../casts/to-number.js";
import { textOf } from "../casts/to-text.js";
import { overflow } from "../errors.js";
import { asDecimal, isFloating } from "../type-classes.js";
import type { FunctionDefinition, FunctionTable } from "./definition.js";
import { numericParameter } from "./math.js";

/** Whether a quotient that was cut towards zero moves one step away from it. `twiceRest` is not negative. */
type Rule = (quotient: bigint, twiceRest: bigint, divisor: bigint) => boolean;

/** No double has a digit further than this from the point. */
const MAX_PLACES = 400;

/** `unscaled × 10^-scale` rounded to a number of places, still at `scale`. */
function roundAt(unscaled: bigint, scale: number, places: number, rule: Rule): bigint {
  if (places >= scale) return unscaled;
  const divisor = powerOfTen(scale - Math.max(places, -MAX_PLACES));
  const magnitude = unscaled < 0n ? -unscaled : unscaled;
  const quotient = magnitude / divisor;
  const rounded = (rule(quotient, 2n * (magnitude % divisor), divisor) ? quotient + 1n : quotient) * divisor;
  return unscaled < 0n ? -rounded : rounded;
}

function roundedType(type: DataType, places: number): DataType {
  if (type.kind !== "decimal") return type;
  const whole = type.precision - type.scale + 1;
  if (places < 0) return types.decimal(Math.min(Math.max(whole, 1 - places), 38), 0);
  const scale = Math.min(type.scale, places);
  return types.decimal(Math.min(whole + scale, 38), scale);
}

function roundValue(
  value: number | bigint,
  places: number,
  rule: Rule,
  from: DataType,
  to: DataType,
): Value | undefined {
  if (isFloating(from)) {
    // Spark rounds the digits that the double prints as, so 2.675 goes up although it is stored as a little less.
    const digits = parseDecimal(String(value));
    if (!digits) return value;
    const rounded = Number(`${roundAt(digits.unscaled, digits.scale, places, rule)}e${-digits.scale}`);
    return from.kind === "float" ? Math.fround(rounded) : rounded;
  }
  if (from.kind !== "decimal") return fitInteger(roundAt(BigInt(value), 0, places, rule), to);
  const { precision, scale } = asDecimal(to);
  const rounded = roundAt(BigInt(value), from.scale, places, rule) / powerOfTen(from.scale - scale);
  return fitsPrecision(rounded, precision) ? rounded : undefined;
}

function rounding(rule: Rule): FunctionDefinition {
  return {
    usage: "a number, optional constant INT",
    resolve([value, places, extra]) {
      const type = value && numericParameter(value.type);
      const count = places?.kind === "literal" ? Number(places.value) : places ? Number.NaN : 0;
      if (!type || extra || Number.isNaN(count)) return undefined;
      return { parameters: [type, types.integer], result: roundedType(type, Math.trunc(count)) };
    },
    implement:
      ({ name, args: [{ type }], result }) =>
      ([value, places = 0]: [number | bigint, number?]) => {
        const rounded = roundValue(value, places, rule, type, result);
        if (rounded === undefined) throw overflow(`${name}(${textOf(value, type)}, ${places})`, result);
        return rounded;
      },
  };
}

function toWhole(up: boolean): FunctionDefinition {
  return {
    usage: "a number",
    resolve(args) {
      const type = args.length === 1 ? numericParameter(args[0].type) : undefined;
      if (type?.kind !== "decimal") {
        return type && { parameters: [type.kind === "long" ? type : types.double], result: types.long };
      }
      return { parameters: [type], result: type.scale === 0 ? type : roundedType(type, 0) };
    },
    implement({ args: [{ type }] }) {
      if (type.kind === "double")
        return ([value]: [number]) => saturatedLong(up ? Math.ceil(value) : Math.floor(value));
      const { scale } = asDecimal(type);
      return ([value]: [bigint]) =>
        roundAt(value, scale, 0, (_, twiceRest) => twiceRest > 0n && up === value > 0n) / powerOfTen(scale);
    },
  };
}

/** As Java converts a double, which `floor` and `ceil` do even in ANSI mode. */
function saturatedLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.max(value, -(2 ** 63)));
}

export const ROUNDING_FUNCTIONS: FunctionTable = {
  round: rounding((_, twiceRest, divisor) => twiceRest >= divisor),
  bround: rounding(
    (quotient, twiceRest, divisor) => twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n),
  ),
  floor: toWhole(false),
  ceil: toWhole(true),
};
