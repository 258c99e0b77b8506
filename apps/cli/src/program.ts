import { readFileSync } from "node:fs";
import { Command } from "commander";
import type { CommandSpec } from "./command.js";
import { CHANGE_COMMANDS } from "./commands/change.js";
import { changes } from "./commands/changes.js";
import { describe } from "./commands/describe.js";
import { explore } from "./commands/explore.js";
import { history } from "./commands/history.js";
import { LOG_COMMANDS } from "./commands/log.js";
import { MAINTENANCE_COMMANDS } from "./commands/maintain.js";
import { QUERY_COMMANDS } from "./commands/query.js";
import { stream } from "./commands/stream.js";
import { WRITE_COMMANDS } from "./commands/write.js";
import { option, pairs, repeated } from "./flags/parsers.js";
import { Session } from "./session.js";
import type { Terminal } from "./terminal.js";

const GROUPS: Readonly<Record<string, readonly CommandSpec<never>[]>> = {
  "Reading:": [...QUERY_COMMANDS, describe, history, changes, explore],
  "Writing:": [...WRITE_COMMANDS, stream, ...CHANGE_COMMANDS],
  "Maintenance:": [...MAINTENANCE_COMMANDS, ...LOG_COMMANDS],
};

const ABOUT = `
<table> is a path or URL, or with --catalog a name. SQL is Spark SQL expression text.
Exit status: 0 done, 1 failed, 2 wrong usage, 3 lost to a concurrent writer.

Examples:
  deltactl write ./orders orders.csv --partition-by day
  deltactl scan ./orders --where "amount > 100" --format csv
  deltactl merge --help`;

/** The command line, which throws where it would otherwise exit. */
export function createProgram(terminal: Terminal, args: readonly string[]): Command {
  const program = new Command("deltactl")
    .description("Reads, writes and maintains Delta Lake tables.")
    .addOption(option("--catalog <dir>", "take <table> as a name in this catalog"))
    .addOption(option("--storage <k=v>", "a store setting, named as its environment variable (repeatable)", pairs))
    .addOption(
      option("--allow-location <url>", "let the log point at this other bucket or host (repeatable)", repeated),
    )
    .addOption(option("--spark <address>", "send the heavy work to the Spark Connect server at sc://host:port"))
    .addHelpText("after", ABOUT)
    .configureHelp({
      showGlobalOptions: true,
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace("[options] ", "")}`,
    })
    .configureOutput({ outputError: (text) => terminal.note(`deltactl: ${text.replace(/^error: /, "").trimEnd()}`) })
    .showHelpAfterError("Run deltactl --help to see the commands.")
    .exitOverride();
  // After a command, --version is the table's.
  if (args[0] === "--version") program.version(ownVersion());
  for (const [group, specs] of Object.entries(GROUPS)) {
    for (const spec of specs) addCommand(program, spec, terminal).helpGroup(group);
  }
  return program;
}

function addCommand(program: Command, spec: CommandSpec<never>, terminal: Terminal): Command {
  const command = program.command(spec.usage).description(spec.summary);
  for (const flag of spec.options) command.addOption(flag);
  return command
    .addHelpText("after", `\nExamples:\n${spec.examples.map((example) => `  deltactl ${example}`).join("\n")}`)
    .showHelpAfterError(`Run deltactl ${command.name()} --help to see its flags.`)
    .action(() =>
      spec.run(new Session(terminal, program.opts()), command.processedArgs.flat(), command.opts() as never),
    );
}

function ownVersion(): string {
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
