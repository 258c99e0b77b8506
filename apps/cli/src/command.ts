import type { Option } from "commander";
import type { Session } from "./session.js";

/** One command of deltactl. `Flags` are its options as they have been parsed. */
export interface CommandSpec<Flags> {
  /** The name and the arguments, such as `write <table> <files...>`. */
  readonly usage: string;
  readonly summary: string;
  readonly options: readonly Option[];
  /** Arguments to show after `deltactl` in the help. */
  readonly examples: readonly string[];
  run(session: Session, args: readonly string[], flags: Flags): Promise<void>;
}
