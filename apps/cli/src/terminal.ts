import { escapeControls } from "@delta-kernel/ingest/output";
import type { Progress } from "@delta-kernel/kernel";

const PROGRESS_INTERVAL = 200;
/** How long an interrupted command has to remove its files before the process ends anyway. */
const CLEAN_UP_TIME = 10_000;
const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 } as const;

type StopSignal = keyof typeof SIGNAL_STATUS;

/** The process's streams and signals. Data goes to standard output, and all else to standard error. */
export class Terminal {
  /** The exit status that the signal which stopped the command asks for. */
  interruptedWith: number | undefined;
  /** Set by a command that ends in its own way on SIGTERM. */
  onTerminate: (() => void) | undefined;
  private readonly controller = new AbortController();
  private shownAt = performance.now();
  private showing = false;
  private readsInput = false;

  constructor() {
    // A reader may close its pipe at any time. Whoever writes data learns of that from the write itself.
    process.stdout.on("error", () => undefined);
    for (const name of Object.keys(SIGNAL_STATUS) as StopSignal[]) process.on(name, () => this.interrupt(name));
  }

  /** Aborts on Ctrl-C. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Standard input, which an interruption ends with an error, so that half of it is never taken for all. */
  input(): NodeJS.ReadStream {
    if (process.stdin.isTTY) this.note("Reading standard input. End it with Ctrl-D.");
    this.readsInput = true;
    process.stdin.on("error", () => undefined);
    this.signal.addEventListener("abort", () => process.stdin.destroy(this.signal.reason));
    return process.stdin;
  }

  /** A producer that keeps its end of the pipe open must not keep the process alive. */
  releaseInput(): void {
    if (this.readsInput) process.stdin.destroy();
  }

  /** Prints a line of data, and rejects if the pipe is closed. */
  async print(text: string): Promise<void> {
    this.clearProgress();
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(`${text}\n`, (error) => (error ? reject(error) : resolve())),
    );
  }

  /** Prints a message, with any control characters in it made visible. */
  readonly note = (message: string): void => {
    this.clearProgress();
    process.stderr.write(`${message.split("\n").map(escapeControls).join("\n")}\n`);
  };

  readonly showProgress = ({ phase, rows, files, totalFiles, bytes }: Progress): void => {
    if (performance.now() - this.shownAt < PROGRESS_INTERVAL || !process.stderr.isTTY) return;
    this.shownAt = performance.now();
    const counts = [
      rows !== undefined && `${rows.toLocaleString("en")} rows`,
      files !== undefined && `${files}${totalFiles === undefined ? "" : ` of ${totalFiles}`} files`,
      bytes !== undefined && `${Math.round(bytes / 1e6)} MB`,
    ];
    process.stderr.write(`\r\x1b[K${phase}: ${counts.filter(Boolean).join(", ")}`);
    this.showing = true;
  };

  clearProgress(): void {
    if (this.showing) process.stderr.write("\r\x1b[K");
    this.showing = false;
  }

  private interrupt(name: StopSignal): void {
    const { onTerminate } = this;
    this.onTerminate = undefined;
    if (name === "SIGTERM" && onTerminate) {
      onTerminate();
      return;
    }
    if (this.interruptedWith !== undefined) process.exit(this.interruptedWith);
    this.interruptedWith = SIGNAL_STATUS[name];
    this.controller.abort();
    setTimeout(() => process.exit(SIGNAL_STATUS[name]), CLEAN_UP_TIME).unref();
  }
}
