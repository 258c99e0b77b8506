import { DeltaError } from "@delta-kernel/kernel";
import type { AzureOptions } from "./options.js";

type Parts = Pick<AzureOptions, "accountName" | "accountKey" | "sasToken" | "endpoint">;

/** Azurite's fixed account, which Microsoft publishes. It protects nothing. */
const EMULATOR: Parts = {
  accountName: "devstoreaccount1",
  accountKey: "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==",
  endpoint: "http://127.0.0.1:10000/devstoreaccount1",
};

/** The SDK can read a connection string, but does not tell which account it is for, nor take one without a protocol. */
export function parseConnectionString(text: string): Parts {
  const fields = new Map(
    text.split(";").map((field) => {
      const [name, value] = field.trim().split(/=(.*)/s);
      return [name.toLowerCase(), value];
    }),
  );
  if (fields.get("usedevelopmentstorage") === "true") return EMULATOR;
  const blobEndpoint = fields.get("blobendpoint");
  const accountName = fields.get("accountname") ?? accountOfEndpoint(blobEndpoint);
  if (accountName === undefined) {
    const remedy = "Copy it whole from the account's Access keys page.";
    throw new DeltaError("INVALID_ARGUMENT", "The Azure connection string has no AccountName or BlobEndpoint.", remedy);
  }
  const protocol = fields.get("defaultendpointsprotocol") ?? "https";
  return {
    accountName,
    accountKey: fields.get("accountkey"),
    sasToken: fields.get("sharedaccesssignature"),
    endpoint: blobEndpoint ?? `${protocol}://${accountName}.blob.${fields.get("endpointsuffix") ?? "core.windows.net"}`,
  };
}

/** An emulator has the account in its path, and the cloud has it in the host name. */
export function accountOfEndpoint(endpoint: string | undefined): string | undefined {
  if (endpoint === undefined || !URL.canParse(endpoint)) return undefined;
  const { hostname, pathname } = new URL(endpoint);
  return pathname.split("/")[1] || hostname.split(".")[0];
}
