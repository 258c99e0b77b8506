import { isDeltaError, messageOf } from "@delta-kernel/kernel";
import type { Failure, FromWorker, ToWorker } from "../protocol.js";
import { type Call, TableSession } from "./session.js";

const session = new TableSession();
const running = new Map<number, AbortController>();

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  const { id } = data;
  if ("cancel" in data) {
    running.get(id)?.abort();
    return;
  }
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const call: Call<unknown> = { signal: controller.signal, report: (update) => send({ id, update }) };
    send({ id, result: await session[data.method](data.argument as never, call) });
  } catch (error) {
    send({ id, failure: failureOf(error) });
  } finally {
    running.delete(id);
  }
});

function send(message: FromWorker): void {
  postMessage(message);
}

function failureOf(error: unknown): Failure {
  if (isDeltaError(error)) return { code: error.code, problem: error.problem, remedy: error.remedy };
  return { problem: messageOf(error), remedy: "Reload the page, and open the table again." };
}
