import { createInterface, type Interface } from "node:readline";
import { escapeControls } from "@delta-kernel/ingest/output";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { isCompleteScript } from "@delta-kernel/sql/internal";
import { HISTORY_SIZE, History } from "./history.js";
import { EXIT } from "./report.js";
import { print, type Runner } from "./runner.js";
import { readScript } from "./script-file.js";

const HELP = `End a statement with ; or with GO on a line of its own. Ctrl-C stops it, and Ctrl-D leaves.
  .format table|jsonl|csv   how to print rows
  .rows all|screen          whether a table is cut to the screen
  .timing on|off            whether to print each statement's time
  .read FILE                run a script
  .quit
Try SHOW TABLES; or SELECT * FROM delta.\`path\`; or DESCRIBE HISTORY name;`;
const COMMANDS = [".format", ".rows", ".timing", ".read", ".help", ".quit"];

/** The interactive shell. */
export class Shell {
  private readonly history = new History();
  private readonly editor: Interface;
  private lines: string[] = [];
  private running: AbortController | undefined;
  /** Lines that were pasted or typed ahead, and have not been looked at. */
  private readonly waiting: string[] = [];
  private wake: () => void = () => {};
  private isClosed = false;
  private editorHistory: string[] = [];

  constructor(private readonly runner: Runner) {
    const history = [...this.history.entries];
    this.editor = createInterface({ input: process.stdin, output: process.stdout, history, historySize: HISTORY_SIZE });
    this.editor.on("line", (line) => {
      this.waiting.push(line);
      this.wake();
    });
    this.editor.on("close", () => {
      this.isClosed = true;
      this.wake();
    });
    this.editor.on("SIGINT", () => this.interrupt());
    // The editor keeps single lines in this array. Whole statements are better to call back.
    this.editor.on("history", (entries) => {
      this.editorHistory = entries;
    });
  }

  /** Reads and runs statements until the input ends or the signal aborts. */
  async run(signal: AbortSignal): Promise<number> {
    signal.addEventListener("abort", () => {
      this.running?.abort();
      this.quit();
    });
    await print("deltasql. Type .help for help.");
    for (let line = await this.nextLine(); line !== undefined; line = await this.nextLine()) await this.take(line);
    return signal.aborted ? EXIT.interrupted : EXIT.done;
  }

  private async nextLine(): Promise<string | undefined> {
    if (this.waiting.length === 0 && !this.isClosed) {
      this.prompt();
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      if (this.waiting.length === 0) await print("");
    }
    return this.waiting.shift();
  }

  private prompt(): void {
    const name = escapeControls(this.runner.session.currentSchema.replace(/^main\./, ""));
    this.editor.setPrompt(this.lines.length === 0 ? `${name}> ` : `${"-".padStart(name.length)}> `);
    this.editor.prompt(true);
  }

  private async take(line: string): Promise<void> {
    const isCommand = this.lines.length === 0 && /^\s*(?:\.[a-z]|\\[q?]|(?:exit|quit|help)\s*;?\s*$)/i.test(line);
    const text = [...this.lines, line].join("\n");
    this.lines = isCommand || isCompleteScript(text) ? [] : [...this.lines, line];
    if (this.lines.length > 0) return;
    this.history.add(text);
    this.editorHistory.splice(0, this.editorHistory.length, ...this.history.entries);
    await (isCommand ? this.command(line.trim()) : this.execute(text));
  }

  private async execute(script: string): Promise<void> {
    this.running = new AbortController();
    this.editor.setPrompt("");
    const status = await this.runner.run(script, this.running.signal, "");
    this.running = undefined;
    if (status === EXIT.done || this.waiting.length === 0) return;
    // The rest of a pasted script was written to follow a statement that worked.
    this.runner.reporter.note(`Passed over the ${this.waiting.splice(0).length} lines that followed.`);
  }

  private async command(line: string): Promise<void> {
    const { runner } = this;
    const [name, argument = ""] = line.replace(/\s*;$/, "").split(/\s+(.*)/s);
    const choose = <Choice extends string>(
      choices: readonly Choice[],
      use: (choice: Choice) => typeof runner.display,
    ): void => {
      const choice = choices.find((each) => each === argument.toLowerCase());
      if (choice === undefined) runner.reporter.note(`${name} takes one of: ${choices.join(", ")}.`);
      else runner.display = { ...runner.display, ...use(choice) };
    };
    switch (name.toLowerCase().replace(/^[.\\]/, "")) {
      case "format":
        return choose(["table", "jsonl", "csv"], (format) => ({ format }));
      case "rows":
        return choose(["all", "screen"], (choice) => ({ allRows: choice === "all" }));
      case "timing":
        return choose(["on", "off"], (choice) => ({ timing: choice === "on" }));
      case "read":
        return readScript(argument).then(
          (script) => this.execute(script),
          (error) => void runner.reporter.failure(error, ""),
        );
      case "help":
      case "?":
        return print(HELP);
      case "quit":
      case "exit":
      case "q":
        return this.quit();
      default:
        return runner.reporter.note(`There is no command ${name}. ${didYouMean(name, COMMANDS)}.help lists them.`);
    }
  }

  private quit(): void {
    this.waiting.length = 0;
    this.editor.close();
  }

  /** Stops the statement that is running, or else throws away the one that is being typed. */
  private interrupt(): void {
    if (this.running !== undefined) {
      this.running.abort();
      return;
    }
    this.lines = [];
    this.editor.write(null, { ctrl: true, name: "e" });
    process.stdout.write("^C\n");
    this.editor.write(null, { ctrl: true, name: "u" });
    this.prompt();
  }
}
