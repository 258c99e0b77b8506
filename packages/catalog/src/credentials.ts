import { DeltaError } from "@delta-kernel/kernel";
import type { CredentialEntry, CredentialKind } from "./entries.js";
import { secretUnavailable } from "./errors.js";

const SERVICE_PRINCIPAL = /^([^@]+)@(https:\/\/[^/]+)\/([^/]+)\/oauth2\/(?:v2\.0\/)?token$/i;

/** What a credential's `IDENTITY` asks for. As in T-SQL, any name without a special meaning stands for an account key. */
export function credentialKind(identity: string): CredentialKind {
  switch (identity.trim().toLowerCase()) {
    case "shared access signature":
      return "sas";
    case "managed identity":
    case "managed service identity":
      return "managed identity";
    case "s3 access key":
      return "s3 key";
    case "user identity":
      throw new DeltaError(
        "UNSUPPORTED_STATEMENT",
        "The identity 'User Identity' is not supported.",
        "Leave the credential out, and the store's environment variables apply.",
      );
  }
  if (SERVICE_PRINCIPAL.test(identity)) return "service principal";
  if (!/@https?:/i.test(identity)) return "account key";
  throw new DeltaError(
    "INVALID_ARGUMENT",
    "The identity of a service principal is malformed.",
    "Write '<client id>@https://login.microsoftonline.com/<tenant id>/oauth2/token'.",
  );
}

/** A credential as the settings of a store. */
export function credentialSettings({ name, kind, identity }: CredentialEntry, secret = ""): Record<string, string> {
  switch (kind) {
    case "sas":
      return { AZURE_STORAGE_SAS_TOKEN: secret.replace(/^\?/, "") };
    case "account key":
      return { AZURE_STORAGE_ACCOUNT_KEY: secret };
    case "managed identity":
      return { AZURE_USE_MANAGED_IDENTITY: "true" };
    case "service principal": {
      const [, client, authority, tenant] = SERVICE_PRINCIPAL.exec(identity) ?? [];
      return {
        AZURE_CLIENT_ID: client,
        AZURE_TENANT_ID: tenant,
        AZURE_AUTHORITY_HOST: authority,
        AZURE_CLIENT_SECRET: secret,
      };
    }
    case "s3 key": {
      const [id, key] = secret.split(/:(.*)/s);
      if (!id || !key) throw secretUnavailable(name, "is malformed", "Write it as '<access key id>:<secret key>'.");
      return { AWS_ACCESS_KEY_ID: id, AWS_SECRET_ACCESS_KEY: key };
    }
  }
}
