import { serve, type ToWorker } from "../workers/serve.js";

self.addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  serve(data, (reply, transfer) => self.postMessage(reply, { transfer }));
});
