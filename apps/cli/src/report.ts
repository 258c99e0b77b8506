import type { Terminal } from "./terminal.js";

/** The exit statuses that scripts rely on. */
export const EXIT = { done: 0, failed: 1, usage: 2, conflict: 3 } as const;

/** Says what went wrong, without a stack trace unless `DELTA_DEBUG` is set, and gives the exit status. */
export async function reportFailure(error: unknown, terminal: Terminal): Promise<number> {
  if (isClosedPipe(error)) return EXIT.done;
  const [{ isDeltaError, messageOf }, { isConflict }] = await Promise.all([
    import("@delta-kernel/kernel"),
    import("@delta-kernel/kernel/transaction"),
  ]);
  if (process.env.DELTA_DEBUG) console.error(error);
  if (terminal.interruptedWith !== undefined && !isDeltaError(error, "COMMIT_OUTCOME_UNKNOWN")) {
    terminal.note("deltactl: interrupted.");
    return terminal.interruptedWith;
  }
  if (!isDeltaError(error)) {
    terminal.note(
      `deltactl: INTERNAL_ERROR: ${messageOf(error)}\nThis is a fault of deltactl. Run it with DELTA_DEBUG=1 to see where.`,
    );
    return EXIT.failed;
  }
  terminal.note(`deltactl: ${error.code}: ${error.problem}\n${error.remedy}`);
  if (error.code === "INVALID_ARGUMENT") return EXIT.usage;
  return isConflict(error) ? EXIT.conflict : EXIT.failed;
}

function isClosedPipe(error: unknown): boolean {
  return error instanceof Error && "code" in error && (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED");
}
