import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import { EXIT, reportFailure } from "./report.js";
import { Terminal } from "./terminal.js";

// The S3 client would otherwise print a warning about Node 20 amid our own messages.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";

const terminal = new Terminal();

async function main(args: readonly string[]): Promise<void> {
  try {
    await createProgram(terminal, args).parseAsync(args, { from: "user" });
    terminal.clearProgress();
  } catch (error) {
    terminal.clearProgress();
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
    else process.exitCode = await reportFailure(error, terminal);
  }
  terminal.releaseInput();
}

void main(process.argv.slice(2));
