import type { OpenScratchFile } from "./scratch-file.js";

/** Outside Node there is no disk to spill to, so everything stays in memory. */
export const openScratchFile: OpenScratchFile = undefined;
