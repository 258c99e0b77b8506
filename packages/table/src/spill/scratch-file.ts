import type { Vector } from "@delta-kernel/kernel/vectors";

/** Temporary storage outside memory. It is gone when closed, or when the process ends. */
export interface ScratchFile {
  /** Stores vectors, and gives a function that loads them again. Calls may overlap. */
  put(columns: readonly Vector[]): Promise<() => Promise<readonly Vector[]>>;
  close(): Promise<void>;
}

/** Makes a scratch file in `directory`, or in the system's temporary one. `undefined` where there is no disk. */
export type OpenScratchFile = ((directory: string | undefined) => Promise<ScratchFile>) | undefined;
