import { once } from "node:events";
import type { CommandSpec } from "../command.js";
import { count, option } from "../flags/parsers.js";
import { AT, type AtFlags } from "../flags/reading.js";

export const explore: CommandSpec<AtFlags & { readonly port?: number; readonly open: boolean }> = {
  usage: "explore <table>",
  summary: "browse rows, schema, history and files in a web page",
  options: [
    option("--port <n>", "serve on this port of 127.0.0.1 (a free one by default)", count),
    option("--no-open", "only print the link"),
    ...AT,
  ],
  examples: ["explore ./orders", "explore s3://lake/orders --port 8080 --no-open"],
  async run(session, [location], flags) {
    const { terminal } = session;
    const [table, { serveExplorer }, { openBrowser }] = await Promise.all([
      session.open(location, flags),
      import("../explore/server.js"),
      import("../explore/open-browser.js"),
    ]);
    const isPinned = flags.version !== undefined || flags.timestamp !== undefined;
    const server = await serveExplorer(table.snapshot, {
      port: flags.port,
      version: isPinned ? table.version : undefined,
    });
    try {
      await terminal.print(server.link);
      terminal.note("Serving the table, read-only, to whoever has this link. Stop with Ctrl-C.");
      if (flags.open && process.stdout.isTTY) openBrowser(server.singleUseLink);
      if (!terminal.signal.aborted) await once(terminal.signal, "abort");
    } finally {
      server.close();
    }
  },
};
