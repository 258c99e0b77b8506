import { startAzurite, startMoto } from "./emulators.js";

/** Starts both emulators for a rerun of the table tests, which find them through `backend.ts`. */
export default async function setUp(): Promise<() => Promise<unknown>> {
  const [s3, azure] = await Promise.all([startMoto(), startAzurite()]);
  process.env.DELTA_TEST_EMULATORS = JSON.stringify({ s3, azure });
  return () => Promise.all([s3.stop(), azure.stop()]);
}
