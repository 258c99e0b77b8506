import { getPriority, setPriority } from "node:os";
import { parentPort } from "node:worker_threads";
import { serve, type ToWorker } from "../workers/serve.js";

const NICENESS = 5;

// With a worker on every core, the program's own thread would wait for its turn. Only on Linux is a priority a thread's.
if (parentPort && process.platform === "linux") {
  try {
    setPriority(Math.min(19, getPriority() + NICENESS));
  } catch {
    // A sandbox may forbid it.
  }
}

parentPort?.on("message", (message: ToWorker) => {
  serve(message, (reply, transfer) => parentPort?.postMessage(reply, transfer));
});
