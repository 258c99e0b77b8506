import { escapeControls } from "@delta-kernel/ingest/output";
import { isDeltaError, messageOf, type Progress } from "@delta-kernel/kernel";
import { isConflict } from "@delta-kernel/kernel/transaction";

/** The exit statuses that scripts rely on. */
export const EXIT = { done: 0, failed: 1, usage: 2, conflict: 3, interrupted: 130, terminated: 143 } as const;

const PROGRESS_INTERVAL = 200;

/** Standard error, which takes everything but data. */
export class Reporter {
  private shownAt = 0;
  private isShowing = false;

  /** Prints a message, with any control characters in it made visible. */
  note(message: string): void {
    this.clearProgress();
    process.stderr.write(`${message.split("\n").map(escapeControls).join("\n")}\n`);
  }

  /** A callback for one statement, which stays quiet if the statement is quick. */
  progress(): (progress: Progress) => void {
    this.shownAt = performance.now();
    return ({ phase, rows, files, totalFiles }) => {
      if (!process.stderr.isTTY || performance.now() - this.shownAt < PROGRESS_INTERVAL) return;
      this.shownAt = performance.now();
      const count =
        rows === undefined
          ? `${files ?? 0}${totalFiles ? ` of ${totalFiles}` : ""} files`
          : `${rows.toLocaleString("en")} rows`;
      process.stderr.write(`\r\x1b[K${phase}: ${count}`);
      this.isShowing = true;
    };
  }

  clearProgress(): void {
    if (this.isShowing) process.stderr.write("\r\x1b[K");
    this.isShowing = false;
  }

  /** Says what went wrong, without a stack trace unless `DELTA_DEBUG` is set, and gives the exit status. */
  failure(error: unknown, prefix: string): number {
    if (process.env.DELTA_DEBUG) console.error(error);
    if (!isDeltaError(error)) {
      this.note(
        `${prefix}INTERNAL_ERROR: ${messageOf(error)}\nThis is a fault of deltasql. Set DELTA_DEBUG=1 to see where.`,
      );
      return EXIT.failed;
    }
    this.note(`${prefix}${error.code}: ${error.problem}\n${error.remedy}`);
    return isConflict(error) ? EXIT.conflict : EXIT.failed;
  }
}

/** Whether the reader of our output has gone, which ends a command quietly. */
export function isClosedPipe(error: unknown): boolean {
  return error instanceof Error && "code" in error && ["EPIPE", "ERR_STREAM_DESTROYED"].includes(String(error.code));
}
