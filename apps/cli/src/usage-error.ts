import { DeltaError } from "@delta-kernel/kernel";

/** Flags that are malformed or contradict each other. */
export function usageError(problem: string, remedy: string): DeltaError {
  return new DeltaError("INVALID_ARGUMENT", problem, remedy);
}
