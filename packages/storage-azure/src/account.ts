import {
  AnonymousCredential,
  BlobServiceClient,
  type ContainerClient,
  StorageSharedKeyCredential,
} from "@azure/storage-blob";
import { DeltaError, messageOf } from "@delta-kernel/kernel";
import { invalidLocation, locationNotAllowed } from "@delta-kernel/kernel/storage";
import type { BlobAddress } from "./address.js";
import { accountOfEndpoint, parseConnectionString } from "./connection-string.js";
import type { AzureOptions, TokenCredential } from "./options.js";

/** Marks a failure to get a token, which the SDK passes on as it is. */
export class TokenFailure extends Error {}

/** One storage account and its credentials, which are sent to that account's endpoint and nowhere else. */
export class Account {
  readonly #options: AzureOptions;
  #name: string | undefined;
  #endpoint: string | undefined;
  #service: BlobServiceClient | undefined;

  constructor(options: AzureOptions) {
    this.#options = validated(options);
    this.#endpoint = this.#options.endpoint;
    this.#name = (this.#options.accountName ?? accountOfEndpoint(this.#endpoint))?.toLowerCase();
  }

  get usesTokens(): boolean {
    return this.#options.credential !== undefined;
  }

  containerOf(url: string, address: BlobAddress): ContainerClient {
    this.#name ??= address.account;
    if (this.#name === undefined) {
      const remedy = "Set AZURE_STORAGE_ACCOUNT_NAME, or use abfss://container@account.dfs.core.windows.net/.";
      throw invalidLocation(url, "it names no storage account", remedy);
    }
    const named = `https://${address.host ?? `${this.#name}.blob.core.windows.net`}`;
    const isOtherHost = this.#options.endpoint === undefined && named !== (this.#endpoint ?? named);
    if ((address.account ?? this.#name) !== this.#name || isOtherHost) {
      throw locationNotAllowed(url, `the account ${this.#name}, which the credentials are for`);
    }
    this.#endpoint ??= named;
    this.#service ??= connect(this.#name, this.#endpoint, this.#options);
    return this.#service.getContainerClient(address.container);
  }

  /** Drops the client, and with it the token that it holds. */
  renew(): void {
    this.#service = undefined;
  }
}

function validated(given: AzureOptions): AzureOptions {
  const { connectionString, accountKey, sasToken, credential } = given;
  if ([connectionString, accountKey, sasToken, credential].filter((option) => option !== undefined).length > 1) {
    const remedy = "Give only one of connectionString, accountKey, sasToken and credential.";
    throw new DeltaError("INVALID_ARGUMENT", "The Azure options hold more than one credential.", remedy);
  }
  const parts = connectionString === undefined ? {} : parseConnectionString(connectionString);
  const options = { ...given, ...parts, endpoint: given.endpoint ?? parts.endpoint };
  const { endpoint } = options;
  if (endpoint !== undefined && !(/^https?:\/\/[^?]*$/i.test(endpoint) && URL.canParse(endpoint))) {
    const remedy = "Give one such as https://account.blob.core.windows.net, with any signature in sasToken.";
    throw new DeltaError("INVALID_ARGUMENT", "The Azure endpoint is not a URL without a query string.", remedy);
  }
  if (credential !== undefined && endpoint?.toLowerCase().startsWith("http:")) {
    throw new DeltaError("INVALID_ARGUMENT", "Tokens are not sent over plain HTTP.", "Give an https endpoint.");
  }
  return options;
}

function connect(name: string, endpoint: string, options: AzureOptions): BlobServiceClient {
  const { accountKey, sasToken, credential } = options;
  // A retry inside the SDK would hide that a commit's first attempt may have been applied.
  const pipeline = { ...options.clientOptions, retryOptions: { maxTries: 1 } };
  if (accountKey) return new BlobServiceClient(endpoint, new StorageSharedKeyCredential(name, accountKey), pipeline);
  if (credential) return new BlobServiceClient(endpoint, markingFailures(credential), pipeline);
  const url = sasToken ? `${endpoint}?${sasToken.replace(/^\?/, "")}` : endpoint;
  return new BlobServiceClient(url, new AnonymousCredential(), pipeline);
}

function markingFailures(credential: TokenCredential): TokenCredential {
  return {
    getToken: async (...request) => {
      const token = await credential.getToken(...request).catch((error: unknown) => {
        throw new TokenFailure(messageOf(error));
      });
      if (token === null) throw new TokenFailure("the credential gave none");
      return token;
    },
  };
}
