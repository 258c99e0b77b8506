import { parentPort } from "node:worker_threads";
import { serve, type ToWorker } from "../workers/serve.js";

parentPort?.on("message", (message: ToWorker) => {
  serve(message, (reply, transfer) => parentPort?.postMessage(reply, transfer));
});
