import { isDeltaError, messageOf } from "@delta-kernel/kernel";
import { accessDenied, storageFailed } from "@delta-kernel/kernel/storage";

const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: "Free some space on the disk, and try again.",
  EDQUOT: "Free some space or raise the quota, and try again.",
  EFBIG: "Raise the limit on file size, or write smaller files.",
  EMFILE: "Raise the limit on open files (ulimit -n), and try again.",
  ENOTDIR: "Choose a location that is not inside a file.",
  EEXIST: "Choose a location that is not inside a file.",
};

/** Whether `error` is a system error with one of `codes`. */
export function hasCode(error: unknown, ...codes: readonly string[]): boolean {
  return codes.includes(codeOf(error));
}

/** Whether `error` says that nothing is at the path. */
export function isAbsent(error: unknown): boolean {
  return hasCode(error, "ENOENT", "ENOTDIR");
}

/** The `DeltaError` for a failed system call. */
export function diskError(url: string, cause: unknown): Error {
  if (isDeltaError(cause)) return cause;
  if (hasCode(cause, "EACCES", "EPERM", "EROFS")) {
    return accessDenied(url, messageOf(cause), { cause, remedy: "Check the permissions of the file and its folders." });
  }
  const remedy = REMEDIES[codeOf(cause)] ?? "Check the path and the disk, and try again.";
  return storageFailed(url, messageOf(cause), { cause, remedy });
}

/** Awaits a system call, and turns its failure into a `DeltaError`. */
export async function onDisk<T>(url: string, call: Promise<T>): Promise<T> {
  try {
    return await call;
  } catch (error) {
    throw diskError(url, error);
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}
