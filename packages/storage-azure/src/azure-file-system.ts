import { ObjectStoreFileSystem } from "@delta-kernel/kernel/storage";
import { Account } from "./account.js";
import { AzureRequests } from "./azure-requests.js";
import type { AzureOptions } from "./options.js";

/**
 * One account of Azure Blob Storage, Data Lake Storage or OneLake, addressed by `abfss://`, `abfs://`, `wasbs://`,
 * `az://`, `abs://`, `adls://` and account `https://` URLs. Commits are conditional puts.
 */
export class AzureFileSystem extends ObjectStoreFileSystem {
  constructor(options: AzureOptions = {}) {
    super(new AzureRequests(new Account(options)), options);
  }
}
