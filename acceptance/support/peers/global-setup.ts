import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { peerPath } from "./installation.js";

/**
 * Starts the one peer server of a test run, unless `DELTA_PEER_SERVER` names a running one. The server is a small
 * Python process until a suite first calls Spark.
 */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.DELTA_PEER_SERVER) return undefined;
  let python: string;
  try {
    python = peerPath("venv/bin/python");
  } catch {
    // Suites that need no peer still run, and the others fail at their first call.
    return undefined;
  }
  const script = fileURLToPath(new URL("python/server.py", import.meta.url));
  const server = spawn(python, [script], { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit");
  const [url] = await Promise.race([once(createInterface(server.stdout), "line"), exited]);
  if (typeof url !== "string") throw new Error("The peer server ended before it printed its address.");
  process.env.DELTA_PEER_SERVER = url;
  return async () => {
    server.stdin.end();
    await exited;
  };
}
