import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { peerPath } from "./installation.js";

/** A running server. It also ends when this process does. */
export interface PythonServer {
  readonly address: string;
  stop(): Promise<void>;
}

/** Starts a script in `python/` that prints its address, and then serves until its standard input closes. */
export async function startPythonServer(name: string): Promise<PythonServer> {
  const script = fileURLToPath(new URL(`python/${name}`, import.meta.url));
  const server = spawn(peerPath("venv/bin/python"), [script], { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit");
  const [address] = await Promise.race([once(createInterface(server.stdout), "line"), exited]);
  if (typeof address !== "string") throw new Error(`${name} ended before it printed its address.`);
  const stop = async (): Promise<void> => {
    server.stdin.end();
    await exited;
  };
  return { address, stop };
}
