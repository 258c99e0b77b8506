import { inspect } from "node:util";
import type { DeltaError } from "@delta-kernel/kernel";
import { onTestFinished } from "vitest";
import { type Handler, startServer, type TestServer } from "../../support/stores/servers.js";

export const QUICK_RETRIES = { retryDelay: 0, maxAttempts: 3 };

export async function serverFor(handler: Handler): Promise<TestServer> {
  const server = await startServer(handler);
  onTestFinished(server.close);
  return server;
}

export function rejectionOf(promise: Promise<unknown>): Promise<DeltaError> {
  return promise.then(
    () => Promise.reject(new Error("The call succeeded.")),
    (error) => error,
  );
}

/** Everything that logging the error could print. */
export function printed(error: unknown): string {
  return inspect(error, { depth: null, showHidden: true });
}
