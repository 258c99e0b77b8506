import { sameType } from "../../schema/tools.js";
import { type DataType, type DecimalType, type StructType, types } from "../../schema/types.js";
import { decimalResult } from "../arithmetic.js";
import type { ArithmeticOperator, BoundExpression, Expression } from "../expression.js";
import { asDecimal, integerBits, isDatetime, isFloating, isIntegral, isNested, isNumeric } from "../type-classes.js";

/** The type to which Spark's ANSI mode casts two values in order to compare or mix them, if there is one. */
export function commonType(a: DataType, b: DataType): DataType | undefined {
  if (a === b || b.kind === "void") return a;
  if (a.kind === "void") return b;
  if (isNested(a) || isNested(b)) return commonNestedType(a, b);
  if (sameType(a, b)) return a;
  if (a.kind === "string") return besideString(a, b);
  if (b.kind === "string") return besideString(b, a);
  if (isNumeric(a) && isNumeric(b)) return commonNumericType(a, b);
  if (!isDatetime(a) || !isDatetime(b)) return undefined;
  return a.kind === "timestamp" || b.kind === "timestamp" ? types.timestamp : types.timestampNtz;
}

/** {@link commonType} of any number of types; `void` for none. */
export function commonTypeOfAll(all: readonly DataType[]): DataType | undefined {
  let common: DataType | undefined = types.void;
  for (const type of all) common &&= commonType(common, type);
  return common;
}

function besideString(text: DataType, other: DataType): DataType | undefined {
  if (other.kind === "string") return other.collation === undefined ? text : other;
  if (isIntegral(other)) return types.long;
  return isNumeric(other) ? types.double : other;
}

function commonNumericType(a: DataType, b: DataType): DataType {
  if (isFloating(a) || isFloating(b)) return types.double;
  if (isIntegral(a) && isIntegral(b)) return integerBits(a) > integerBits(b) ? a : b;
  return widerDecimal(asDecimal(a), asDecimal(b));
}

/** Past 38 digits it keeps the whole digits and gives up fraction digits. */
function widerDecimal(a: DecimalType, b: DecimalType): DecimalType {
  const whole = Math.max(a.precision - a.scale, b.precision - b.scale);
  const scale = Math.min(Math.max(a.scale, b.scale), 38 - whole);
  return types.decimal(whole + scale, scale);
}

function commonNestedType(a: DataType, b: DataType): DataType | undefined {
  if (a.kind === "array" && b.kind === "array") {
    const element = commonType(a.element, b.element);
    return element && types.array(element);
  }
  if (a.kind === "map" && b.kind === "map") {
    const [key, value] = [commonType(a.key, b.key), commonType(a.value, b.value)];
    return key && value && types.map(key, value);
  }
  return a.kind === "struct" && b.kind === "struct" ? commonStructType(a, b) : undefined;
}

function commonStructType(a: StructType, b: StructType): DataType | undefined {
  if (a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.flatMap(({ name, type }, index) => {
    const other = b.fields[index];
    // Fields that are merely in another order must not be mixed by position.
    const common = name.toLowerCase() === other.name.toLowerCase() && commonType(type, other.type);
    return common ? [types.field(name, common)] : [];
  });
  return fields.length === a.fields.length ? types.struct(fields) : undefined;
}

/** `type` with the field names of `model`. A comparison matches structs by position, whatever their fields are called. */
export function withNamesOf(type: DataType, model: DataType): DataType {
  if (type.kind === "array" && model.kind === "array") return types.array(withNamesOf(type.element, model.element));
  if (type.kind !== "struct" || model.kind !== "struct" || type.fields.length !== model.fields.length) return type;
  return types.struct(
    model.fields.map((field, at) => types.field(field.name, withNamesOf(type.fields[at].type, field.type))),
  );
}

/** Whether an argument of type `from` is cast without being asked to a parameter of type `to`. */
export function castsImplicitly(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || from.kind === to.kind) return true;
  if (isNested(from) || isNested(to) || to.kind === "variant") return false;
  if (from.kind === "string" || to.kind === "string") return true;
  return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}

/** The types of an arithmetic operator's two operands and of its result. */
export function arithmeticTypes(
  operator: ArithmeticOperator,
  left: DataType,
  right: DataType,
): readonly [left: DataType, right: DataType, result: DataType] | undefined {
  const bothNull = left.kind === "void" && right.kind === "void";
  const common = bothNull ? (operator === "div" ? types.long : types.double) : commonType(left, right);
  if (!common || !isNumeric(common)) return undefined;
  if (common.kind === "decimal") {
    const [a, b] = [left, right].map((type) => (type.kind === "void" ? common : asDecimal(type)));
    return [a, b, decimalResult(operator, a, b)];
  }
  if (operator === "div" && !isIntegral(common)) return undefined;
  const type = operator === "/" ? types.double : operator === "div" ? types.long : common;
  return [type, type, type];
}

/** The types of two operands. Beside a decimal, an integer that is `written` as a literal counts only its digits. */
export function binaryTypes(
  operands: readonly BoundExpression[],
  written: readonly Expression[] = operands,
): [DataType, DataType] {
  const typeAt = (index: number): DataType => {
    const [{ type }, node] = [operands[index], written[index]];
    const counts = integerBits(type) > 8 && operands[1 - index].type.kind === "decimal";
    if (!counts || node.kind !== "literal" || node.value === null) return type;
    return types.decimal(String(node.value).replace("-", "").length, 0);
  };
  return [typeAt(0), typeAt(1)];
}
