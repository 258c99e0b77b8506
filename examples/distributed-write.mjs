// Four processes write the files of one commit: node examples/distributed-write.mjs ./readings
import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { DeltaTable } from "@delta-kernel/table";

const ROWS_PER_TASK = 1000;

/**
 * The coordinator hands out tasks and commits their parts. Both are plain JSON, so any queue or job runner will do.
 * @param {string} location
 */
async function coordinate(location) {
  const table = await DeltaTable.create(location, {
    mode: "ignore",
    schema: "id BIGINT GENERATED ALWAYS AS IDENTITY, sensor INT NOT NULL, reading DOUBLE",
    partitionBy: ["sensor"],
  });
  const write = await table.beginWrite({ tasks: 4 });
  const outcomes = await Promise.allSettled(write.tasks.map(runInProcess));
  const parts = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure) {
    await write.abort(parts);
    throw failure.reason;
  }
  const { version, metrics } = await write.commit(parts);
  console.log(`Version ${version} has ${metrics.numOutputRows} new rows in ${metrics.numFiles} files.`);
}

/**
 * @param {import("@delta-kernel/table").WriteTask} task
 * @param {number} sensor
 * @returns {Promise<import("@delta-kernel/table").WrittenPart>}
 */
function runInProcess(task, sensor) {
  return new Promise((resolve, reject) => {
    const worker = fork(fileURLToPath(import.meta.url), ["--worker"]);
    worker.once("message", resolve);
    worker.once("error", reject);
    worker.once("close", () => reject(new Error(`The worker of sensor ${sensor} ended without a part.`)));
    worker.send({ task, sensor });
  });
}

/**
 * A worker needs only its task, and its own credentials if the table is in a cloud store.
 * @param {{ task: import("@delta-kernel/table").WriteTask, sensor: number }} message
 */
async function work({ task, sensor }) {
  const rows = Array.from({ length: ROWS_PER_TASK }, (_, step) => ({ sensor, reading: Math.sin(step) }));
  process.send(await DeltaTable.writePart(task, rows), () => process.disconnect());
}

if (process.argv[2] === "--worker") process.once("message", work);
else await coordinate(process.argv[2] ?? "./readings");
