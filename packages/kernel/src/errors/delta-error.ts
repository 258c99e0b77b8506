import type { ErrorCode } from "./catalog.js";

/** Facts about a failure that a program may want, such as `file`, `column` or `version`. Never a secret. */
export type ErrorDetails = Readonly<Record<string, string | number | boolean>>;

/** What a {@link DeltaError} may carry beside its texts. */
export interface DeltaErrorOptions {
  readonly cause?: unknown;
  readonly details?: ErrorDetails;
}

/** The one error class of every package. Match on {@link DeltaError.code}: the wording may change. */
export class DeltaError extends Error {
  override readonly name = "DeltaError";
  /** Names the kind of failure, and never changes. */
  readonly code: ErrorCode;
  /** What went wrong, as a sentence. */
  readonly problem: string;
  /** What to do about it, as a sentence. */
  readonly remedy: string;
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, problem: string, remedy: string, options: DeltaErrorOptions = {}) {
    super(`${problem} ${remedy}`, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    this.problem = problem;
    this.remedy = remedy;
    this.details = options.details ?? {};
  }
}

/**
 * Whether `error` is a {@link DeltaError}, with one of `codes` if any are given.
 * Unlike `instanceof`, this holds when a program has loaded two copies of the kernel.
 */
export function isDeltaError(error: unknown, ...codes: readonly ErrorCode[]): error is DeltaError {
  if (!(error instanceof Error) || error.name !== "DeltaError") return false;
  return codes.length === 0 || codes.includes((error as DeltaError).code);
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
