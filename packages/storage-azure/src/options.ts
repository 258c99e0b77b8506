import type { StoragePipelineOptions } from "@azure/storage-blob";
import type { ObjectStoreOptions } from "@delta-kernel/kernel/storage";

/** A source of Microsoft Entra tokens. Every credential of `@azure/identity` is one. */
export interface TokenCredential {
  getToken(scopes: string | string[]): Promise<{ token: string; expiresOnTimestamp: number } | null>;
}

/** Options of {@link AzureFileSystem}. Give one kind of credential, or none for a public container. */
export interface AzureOptions extends ObjectStoreOptions {
  /** Holds the account, and its key or a shared access signature. */
  readonly connectionString?: string;
  /** The one account that the store serves. By default, that of the first URL that it is given. */
  readonly accountName?: string;
  readonly accountKey?: string;
  /** A shared access signature, with or without its leading `?`. */
  readonly sasToken?: string;
  /** A managed identity, a service principal or any other credential of `@azure/identity`. */
  readonly credential?: TokenCredential;
  /** The account's blob endpoint, where it is not the usual one: `http://127.0.0.1:10000/devstoreaccount1`. */
  readonly endpoint?: string;
  /** Any other option of the SDK's client, such as a proxy. */
  readonly clientOptions?: StoragePipelineOptions;
}
