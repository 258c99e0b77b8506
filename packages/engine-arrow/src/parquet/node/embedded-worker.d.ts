/** The worker with all that it imports, as CommonJS. Written by scripts/embed.mjs. */
export const workerSource: string;
