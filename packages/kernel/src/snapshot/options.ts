import { invalidOption } from "../scan/errors.js";

/** The most that a `Date` can hold, in milliseconds. */
const MAX_TIME = 8.64e15;

/** Checks an option that is a version or a count, if it is given. */
export function checkCount(name: string, value: number | undefined): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= 0)) return;
  throw invalidOption(name, "a whole number from 0", value);
}

/** An option that is a time, as milliseconds since 1970. */
export function millisecondsOf(name: string, value: number | Date): number {
  const time = value instanceof Date ? value.getTime() : value;
  if (typeof time === "number" && Math.abs(time) <= MAX_TIME) return time;
  throw invalidOption(name, "a Date or milliseconds since 1970", value);
}

/** Refuses two options that exclude each other. */
export function checkEither<Options extends object>(
  options: Options,
  a: keyof Options & string,
  b: keyof Options & string,
): void {
  if (options[a] !== undefined && options[b] !== undefined)
    throw invalidOption(b, "only one of the two", `used with ${a}`);
}
