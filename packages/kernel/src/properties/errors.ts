import { DeltaError } from "../errors/delta-error.js";

/** A property that cannot be set or read as it stands. `problem` continues "The table property x". */
export function invalidProperty(key: string, problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_PROPERTY", `The table property ${key} ${problem}.`, remedy, {
    details: { property: key },
  });
}
