import { Agent as HttpAgent } from "node:http";
import { Agent as HttpsAgent } from "node:https";
import { S3Client, type S3ClientConfig } from "@aws-sdk/client-s3";
import { DeltaError, messageOf } from "@delta-kernel/kernel";
import type { S3Options } from "./options.js";

/** Shared by all tables, so that opening another one does not cost new connections. Each store bounds its own use. */
const AGENTS = { httpAgent: new HttpAgent({ keepAlive: true }), httpsAgent: new HttpsAgent({ keepAlive: true }) };

/** The SDK's name for a failure to get credentials, which a caller's own provider is given too. */
export const NO_CREDENTIALS = "CredentialsProviderError";

/** An SDK client for each bucket, in that bucket's region. */
export class Connections {
  readonly #config: S3ClientConfig;
  readonly #clients = new Map<string, Promise<S3Client>>();
  readonly #regions = new Map<string, string>();

  constructor(options: S3Options) {
    this.#config = configOf(options);
  }

  clientFor(bucket: string): Promise<S3Client> {
    const client = this.#clients.get(bucket) ?? connect(this.#config, this.#regions.get(bucket));
    this.#clients.set(bucket, client);
    return client;
  }

  /** Has the next request use a new client, which asks for credentials afresh. Many failures of one client count once. */
  renew(bucket: string, failed: Promise<S3Client>, region?: string): void {
    if (region !== undefined) this.#regions.set(bucket, region);
    if (this.#clients.get(bucket) === failed) this.#clients.delete(bucket);
  }

  /** Whether requests go to Amazon itself. A profile can name another endpoint, so this asks the client. */
  async isAmazon(bucket: string): Promise<boolean> {
    const { config } = await this.clientFor(bucket);
    return this.#config.endpoint === undefined && (await config.serviceConfiguredEndpoint?.()) === undefined;
  }
}

async function connect(config: S3ClientConfig, region: string | undefined): Promise<S3Client> {
  const client = new S3Client({ ...config, region: region ?? config.region });
  // The SDK refuses to work without a region, but any will do to learn the bucket's own.
  return client.config.region().then(
    () => client,
    () => new S3Client({ ...config, region: "us-east-1" }),
  );
}

function configOf(options: S3Options): S3ClientConfig {
  const { endpoint, region, profile } = options;
  if (endpoint !== undefined && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint))) {
    throw new DeltaError("INVALID_ARGUMENT", "The S3 endpoint is not a URL.", "Give one such as https://host:9000.");
  }
  return {
    endpoint,
    region,
    profile,
    forcePathStyle: options.forcePathStyle ?? endpoint !== undefined,
    requestHandler: AGENTS,
    // Several compatible services reject the optional checksums. The signature still covers each body's hash.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    expectContinueHeader: false,
    ...credentialsConfig(options.credentials),
    ...options.clientConfig,
    // A retry inside the SDK would hide that a commit's first attempt may have been applied.
    maxAttempts: 1,
  };
}

function credentialsConfig(credentials: S3Options["credentials"]): S3ClientConfig {
  if (credentials === undefined) return {};
  if (credentials === "anonymous") {
    return { credentials: { accessKeyId: "", secretAccessKey: "" }, signer: { sign: async (request) => request } };
  }
  return {
    credentials: async () => {
      try {
        // A copy, since the SDK adds fields to what it is given.
        return { ...(typeof credentials === "function" ? await credentials() : credentials) };
      } catch (error) {
        throw Object.assign(new Error(messageOf(error)), { name: NO_CREDENTIALS });
      }
    },
  };
}
