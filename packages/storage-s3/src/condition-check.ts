import { randomUUID } from "node:crypto";
import { type DeltaError, isDeltaError } from "@delta-kernel/kernel";
import { unsafeStore } from "@delta-kernel/kernel/storage";

const PROBE_PREFIX = ".conditional-put-check-";

export function ignoresConditions(url: string): DeltaError {
  return unsafeStore(
    url,
    "this service does not honour If-None-Match on uploads",
    "Upgrade it to a version with conditional writes. Tables in it can still be read.",
  );
}

/** A scratch file beside `url`, where the credentials are known to allow writing. */
export function probeBeside(url: string): string {
  return url.slice(0, url.lastIndexOf("/") + 1) + PROBE_PREFIX + randomUUID();
}

export function isProbe(url: string): boolean {
  return url.includes(`/${PROBE_PREFIX}`);
}

/** Whether the service refuses a second create of one file. Two go at once, to spend one round trip instead of two. */
export async function honoursConditions(create: () => Promise<unknown>): Promise<boolean> {
  const isRefused = (): Promise<boolean> =>
    create().then(
      () => false,
      (error: unknown) => isDeltaError(error, "FILE_EXISTS") || Promise.reject(error),
    );
  const pair = [isRefused(), isRefused()];
  // Neither may still be on its way when the caller deletes the file.
  await Promise.allSettled(pair);
  return (await Promise.all(pair)).includes(true) || isRefused();
}
