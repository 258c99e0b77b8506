import type { Value } from "../../vectors/vector.js";

/** Converts a value that is not null, or gives `undefined` if it is malformed or does not fit. */
export type Converter = (value: never) => Value | undefined;

export const unchanged: Converter = (value: Value) => value;

/** Applies a converter to any value. Null stays null. */
export function convert(converter: Converter, value: Value): Value | undefined {
  return value === null ? null : converter(value as never);
}
