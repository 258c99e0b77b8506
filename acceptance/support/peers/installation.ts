import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** A path inside the folder that `scripts/install-peers.sh` fills, such as `venv/bin/python`. Throws if it is absent. */
export function peerPath(relative: string): string {
  const root = process.env.DELTA_PEERS ?? fileURLToPath(new URL("../../../.peers", import.meta.url));
  const path = join(resolve(root), relative);
  if (!existsSync(path)) throw new Error(`${path} is missing. Run scripts/install-peers.sh, or set DELTA_PEERS.`);
  return path;
}
