import { peerPath } from "./installation.js";
import { startPythonServer } from "./python-server.js";

/**
 * Starts the one peer server of a test run, unless `DELTA_PEER_SERVER` names a running one. The server is a small
 * Python process until a suite first calls Spark.
 */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.DELTA_PEER_SERVER) return undefined;
  try {
    peerPath("venv/bin/python");
  } catch {
    // Suites that need no peer still run, and the others fail at their first call.
    return undefined;
  }
  const { address, stop } = await startPythonServer("server.py");
  process.env.DELTA_PEER_SERVER = address;
  return stop;
}
