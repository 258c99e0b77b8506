import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { BlobServiceClient, StorageSharedKeyCredential } from "@azure/storage-blob";
import { peerPath } from "../peers/installation.js";
import { isolateFromClouds } from "./isolation.js";

/** An object store on a loopback port, with one empty bucket. */
export interface Emulator {
  /** The bucket's URL, ending in `/`. */
  readonly root: string;
  readonly settings: Readonly<Record<string, string>>;
  stop(): Promise<void>;
}

/** Both emulators list in short pages, so that paging is tested without thousands of files. */
export const PAGE_SIZE = 40;

const BUCKET = "tables";
const ACCOUNT = "lake";

/**
 * moto checks If-None-Match and stores the object in two steps, so its threads could let two racing puts win, which S3
 * never does. Serving one request at a time gives it S3's atomicity.
 */
const MOTO_SERVER = `
import logging, threading
from moto.server import DomainDispatcherApplication, create_backend_app
from werkzeug.serving import make_server

logging.disable(logging.INFO)
app, lock = DomainDispatcherApplication(create_backend_app), threading.Lock()
app.get_backend_for_host = lambda host: "s3"

def serve(environ, start_response):
    with lock:
        return list(app(environ, start_response))

server = make_server("127.0.0.1", 0, serve, threaded=True)
print(f"http://127.0.0.1:{server.port}", flush=True)
server.serve_forever()
`;

export async function startMoto(): Promise<Emulator> {
  const { origin, stop } = await startProcess(peerPath("venv/bin/python"), ["-c", MOTO_SERVER], {
    MOTO_S3_DEFAULT_MAX_KEYS: String(PAGE_SIZE),
  });
  const created = await fetch(`${origin}/${BUCKET}`, { method: "PUT" });
  if (!created.ok) throw new Error(`moto did not create the bucket: ${await created.text()}`);
  const settings = {
    AWS_ENDPOINT_URL: origin,
    AWS_REGION: "us-east-1",
    AWS_ACCESS_KEY_ID: "test",
    AWS_SECRET_ACCESS_KEY: "secret-of-moto",
  };
  return { root: `s3://${BUCKET}/`, settings, stop };
}

export async function startAzurite(): Promise<Emulator> {
  const key = randomBytes(32).toString("base64");
  const pathOf = (file: string): string =>
    JSON.stringify(createRequire(import.meta.url).resolve(`azurite/dist/src/blob/${file}`));
  // Azurite has no flag for its page size.
  const script = `require(${pathOf("utils/constants.js")}).DEFAULT_LIST_BLOBS_MAX_RESULTS = ${PAGE_SIZE}; require(${pathOf("main.js")});`;
  const flags =
    "--blobHost 127.0.0.1 --blobPort 0 --inMemoryPersistence --skipApiVersionCheck --disableTelemetry --silent";
  const { origin, stop } = await startProcess(process.execPath, ["-e", script, "azurite", ...flags.split(" ")], {
    AZURITE_ACCOUNTS: `${ACCOUNT}:${key}`,
  });
  const endpoint = `${origin}/${ACCOUNT}`;
  await new BlobServiceClient(endpoint, new StorageSharedKeyCredential(ACCOUNT, key)).createContainer(BUCKET);
  const settings = {
    AZURE_STORAGE_ENDPOINT: endpoint,
    AZURE_STORAGE_ACCOUNT_NAME: ACCOUNT,
    AZURE_STORAGE_ACCOUNT_KEY: key,
  };
  return { root: `abfss://${BUCKET}@${ACCOUNT}.dfs.core.windows.net/`, settings, stop };
}

/** Starts a server, and waits until it prints the address that it was given. */
async function startProcess(
  command: string,
  args: readonly string[],
  variables: Readonly<Record<string, string>>,
): Promise<{ origin: string; stop(): Promise<void> }> {
  isolateFromClouds();
  const child = spawn(command, args, {
    cwd: tmpdir(),
    env: { ...process.env, ...variables },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const kill = (): boolean => child.kill("SIGKILL");
  process.once("exit", kill);
  const origin = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text) => {
      const address = /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec(String(text));
      if (address) resolve(address[0]);
    });
    exited.then(() => reject(new Error(`${command} ended before it listened.`)), reject);
  });
  const stop = async (): Promise<void> => {
    process.off("exit", kill);
    kill();
    await exited;
  };
  return { origin, stop };
}
