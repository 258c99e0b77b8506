import { finished } from "node:stream/promises";
import type { SinkOptions } from "@delta-kernel/ingest";
import type { CommandSpec } from "../command.js";
import {
  counted,
  DEFINITION,
  type DefinitionFlags,
  definitionOf,
  FILES,
  type FileFlags,
  fileOptions,
  printChange,
} from "../flags/committing.js";
import { type InputFlags, rejectSaver, TEXT_INPUT } from "../flags/input.js";
import { choice, count, duration, option } from "../flags/parsers.js";
import { JSON_FLAG } from "../flags/reading.js";

interface StreamFlags
  extends DefinitionFlags,
    FileFlags,
    InputFlags,
    Pick<SinkOptions, "appId" | "minRows" | "maxWait" | "onError" | "schemaMode" | "compactEvery"> {
  readonly json?: boolean;
}

export const stream: CommandSpec<StreamFlags> = {
  usage: "stream <table>",
  summary: "append JSON lines from standard input as they come",
  options: [
    option("--app-id <id>", "exactly once: a replay of the same input skips what was committed"),
    option("--min-rows <n>", "commit when this many records wait (default: 100000)", count),
    option("--max-wait <time>", "commit when a record has waited this long (default: 10s)", duration),
    choice("--on-error <action>", "for a bad record (default: fail)", ["fail", "drop"]),
    choice("--schema-mode <mode>", "add new keys as columns, where they are otherwise left out", ["merge"]),
    option("--compact-every <n>", "join small files after this many commits", count),
    JSON_FLAG,
    ...DEFINITION,
    ...TEXT_INPUT,
    ...FILES,
  ],
  examples: [
    "stream ./events --app-id loader --max-wait 5s < events.jsonl",
    "stream ./events --on-error drop --rejects bad.jsonl --partition-by day",
  ],
  async run(session, [table], flags) {
    const { openSink } = await import("@delta-kernel/ingest");
    const { terminal } = session;
    const { location, options, register } = await session.place(table);
    const { like: _like, ...settings } = flags;
    let registered: Promise<void> | undefined;
    const sink = await openSink(location, {
      ...settings,
      ...options,
      ...fileOptions(flags),
      ...(await definitionOf(session, flags)),
      onNotice: terminal.note,
      onReject: rejectSaver(flags.rejects, "append"),
      onCommit: () => {
        registered ??= register();
        return registered;
      },
    });
    const input = terminal.input().on("error", (error) => sink.destroy(error));
    terminal.onTerminate = () => {
      input.unpipe(sink);
      sink.stop();
    };
    await finished(input.pipe(sink));
    const { version, metrics, offset } = sink;
    if (version === undefined)
      return terminal.print(
        flags.json ? JSON.stringify({ version: null, metrics, offset }) : "No record came, so no table was made.",
      );
    const others = `skipped ${metrics.numSkippedRecords} and dropped ${metrics.numDroppedRecords}`;
    const result = { version, metrics: { ...metrics }, offset };
    await printChange(
      session,
      result,
      flags,
      `Wrote ${counted(metrics.numOutputRows, "row")} in ${counted(metrics.numCommits, "commit")}, ${others}`,
    );
  },
};
