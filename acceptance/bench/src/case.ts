/** What a case builds its inputs and commands with. */
export interface Workspace {
  /** 1 is the normal size. */
  readonly scale: number;
  /** A folder under `.bench/` that `make` fills, once for each name and scale. Treat it as read-only. */
  input(name: string, make: (directory: string) => Promise<void>): Promise<string>;
  /** A path that is the case's own, and is deleted after it. */
  scratch(name: string): string;
  /** Replaces `target` with a copy of a table, made of hard links. */
  copy(source: string, target: string): Promise<void>;
  /** Runs a command untimed, or a pipeline of them, and returns the trimmed output. */
  run(...pipeline: readonly Command[]): Promise<string>;
}

/** A program and its arguments. */
export type Command = readonly string[];

/** The name of our own contender in every case. */
export const OURS = "ours";

/** One implementation doing a case's work, as a whole process. */
export interface Contender {
  readonly name: string;
  readonly command: Command;
  /** Sends the output to the null device, for work that prints too much to keep. */
  readonly discardsOutput?: boolean;
  /** Untimed, before each run. */
  before?(): Promise<void>;
  /** Untimed, after the first run: a text that all contenders must agree on. The trimmed output by default. */
  answer?(output: string): string | Promise<string>;
  /** The seconds that count, where the process reports them itself. Its whole life by default. */
  seconds?(output: string): number;
}

/** A further figure that our process reports, such as its longest stall. */
export interface Figure {
  readonly label: string;
  readonly unit: string;
  readonly limit: number;
  read(output: string): number;
}

/** A piece of work to measure. Every file in `cases/` exports `cases: BenchCase[]`. */
export interface BenchCase {
  /** For the command line. */
  readonly name: string;
  /** For the table. */
  readonly title: string;
  /** Our time as a multiple of the fastest peer's, at most. */
  readonly maxRatio?: number;
  readonly maxMebibytes?: number;
  /** The work does not depend on the scale, so it runs only at the normal one. */
  readonly hasFixedSize?: boolean;
  /** The work must remember the commits since the last checkpoint, so its memory may grow with the scale. */
  readonly memoryGrows?: boolean;
  /** The work is not compared by time, so it is not repeated. */
  readonly runsOnce?: boolean;
  readonly figures?: readonly Figure[];
  /** Makes the inputs, and returns us and the peers. */
  contenders(workspace: Workspace): Promise<readonly Contender[]>;
}
