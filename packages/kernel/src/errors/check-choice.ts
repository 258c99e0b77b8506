import { didYouMean } from "../text/suggest.js";
import { DeltaError } from "./delta-error.js";

/** Refuses a value that is not one of an option's choices. Callers in plain JavaScript can pass anything. */
export function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new DeltaError(
    "INVALID_ARGUMENT",
    `${JSON.stringify(value)} is not a value of ${option}.`,
    `${didYouMean(String(value), choices)}Use one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}.`,
    { details: { option } },
  );
}
