import { CommanderError } from "commander";
import { type Flags, parseFlags } from "./flags.js";
import { EXIT, Reporter } from "./report.js";

/** How long an interrupted statement has to remove its files before the process ends anyway. */
const CLEAN_UP_TIME = 10_000;
const PREFIX = "deltasql: ";

// The S3 client would otherwise print a warning about Node 20 amid our own messages.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
// A write reports a closed pipe to its own callback.
process.stdout.on("error", () => undefined);

const reporter = new Reporter();

/** Aborts on Ctrl-C or SIGTERM, with the exit status as the reason. A second signal ends the process at once. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (status: number) => (): void => {
    if (controller.signal.aborted) process.exit(status);
    controller.abort(Object.assign(new Error("Interrupted"), { status }));
    setTimeout(() => process.exit(status), CLEAN_UP_TIME).unref();
  };
  process.on("SIGINT", stop(EXIT.interrupted)).on("SIGTERM", stop(EXIT.terminated)).on("SIGHUP", stop(EXIT.terminated));
  return controller.signal;
}

async function run(flags: Flags): Promise<number> {
  const isInteractive = flags.command === undefined && flags.file === undefined && process.stdin.isTTY;
  if (isInteractive && flags.output !== undefined) {
    reporter.note(`${PREFIX}--output needs -c or -f. In the shell, use COPY (query) TO 'file'.`);
    return EXIT.usage;
  }
  // DuckDB loads only now, so that help appears at once.
  const [{ SqlSession }, { Runner }, { readScript }] = await Promise.all([
    import("@delta-kernel/sql"),
    import("./runner.js"),
    import("./script-file.js"),
  ]);
  const script = isInteractive ? undefined : (flags.command ?? (await readScript(flags.file ?? "-")));
  const session = await SqlSession.open({
    catalog: flags.catalog,
    storage: { settings: flags.storage, allowedLocations: flags.allowLocation },
  });
  const { format, output, escapeFormulas, timing = isInteractive } = flags;
  const runner = new Runner(session, reporter, { format, output, escapeFormulas, timing });
  const signal = stopSignal();
  const status =
    script === undefined
      ? await new (await import("./shell.js")).Shell(runner).run(signal)
      : await runner.run(script, signal, PREFIX);
  await session.close();
  return status === EXIT.interrupted ? signal.reason.status : status;
}

try {
  process.exitCode = await run(parseFlags(process.argv.slice(2), (message) => reporter.note(PREFIX + message)));
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  else process.exitCode = reporter.failure(error, PREFIX);
}
