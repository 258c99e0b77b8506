import { fileURLToPath } from "node:url";

/** The built command, to run with `process.execPath`. */
export const DELTACTL = fileURLToPath(new URL("../../apps/cli/bin/deltactl.js", import.meta.url));
