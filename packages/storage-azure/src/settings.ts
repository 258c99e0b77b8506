import { requestPolicyOf, type Settings, SettingsReader } from "@delta-kernel/kernel/storage";
import { addressOf } from "./address.js";
import { accountOfEndpoint, parseConnectionString } from "./connection-string.js";
import { findIdentity, type IdentityLoader, type IdentitySettings, loadIdentityPackage } from "./identity.js";
import type { AzureOptions } from "./options.js";

/** What {@link azureOptionsFrom} works from. */
export interface AzureSettingsRequest {
  /** A URL in the account, without its query string. */
  readonly url: string;
  /** A shared access signature that came with the URL. It outranks every other credential. */
  readonly query?: string;
  /** Named as the environment variables are. They outrank those. */
  readonly settings?: Settings;
  /** `process.env` by default. */
  readonly variables?: Settings;
  /** Uses a key or signature in the environment only if the environment also names this account. */
  readonly requireNamedAccount?: boolean;
}

const NAMES = [
  "AZURE_STORAGE_CONNECTION_STRING",
  "AZURE_STORAGE_ACCOUNT_NAME",
  "AZURE_STORAGE_ACCOUNT",
  "AZURE_STORAGE_ACCOUNT_KEY",
  "AZURE_STORAGE_KEY",
  "AZURE_STORAGE_SAS_TOKEN",
  "AZURE_STORAGE_ENDPOINT",
  "AZURE_STORAGE_ANONYMOUS",
  "AZURE_TENANT_ID",
  "AZURE_CLIENT_ID",
  "AZURE_CLIENT_SECRET",
  "AZURE_AUTHORITY_HOST",
  "AZURE_USE_MANAGED_IDENTITY",
] as const;

const IDENTITY_NAMES = ["AZURE_CLIENT_ID", "AZURE_CLIENT_SECRET", "AZURE_USE_MANAGED_IDENTITY"] as const;
const MICROSOFT_HOST = /\.(?:core\.(?:windows\.net|chinacloudapi\.cn|usgovcloudapi\.net)|fabric\.microsoft\.com)$/;

type Reader = SettingsReader<(typeof NAMES)[number]>;
type Place = Pick<AzureOptions, "accountName" | "endpoint">;
type Secret = Pick<AzureOptions, "accountKey" | "sasToken">;

/**
 * The options that settings such as `AZURE_STORAGE_SAS_TOKEN` stand for. Without a key or a signature, it signs in
 * through `@azure/identity` if that is installed and finds an identity, and is otherwise anonymous.
 */
export function azureOptionsFrom(request: AzureSettingsRequest): Promise<AzureOptions> {
  return resolveSettings(request, loadIdentityPackage);
}

export async function resolveSettings(request: AzureSettingsRequest, load: IdentityLoader): Promise<AzureOptions> {
  const { settings = {}, variables = process.env } = request;
  const all: Reader = new SettingsReader(NAMES, settings, variables);
  const given = accountIn(new SettingsReader(NAMES, settings));
  const address = addressOf(request.url);
  const ambient = applicable(
    accountIn(new SettingsReader(NAMES, {}, variables)),
    address.account ?? given.place.accountName,
    request,
  );
  const base = {
    ...requestPolicyOf(all),
    accountName: given.place.accountName ?? ambient?.place.accountName,
    endpoint: given.place.endpoint ?? ambient?.place.endpoint,
  };
  if (request.query) return { ...base, sasToken: request.query };
  if (given.secret) return { ...base, ...given.secret };
  const isIdentityGiven = IDENTITY_NAMES.some((name) => all.given(name) !== undefined);
  if (!isIdentityGiven && all.flag("AZURE_STORAGE_ANONYMOUS")) return base;
  if (!isIdentityGiven && ambient?.secret) return { ...base, ...ambient.secret };
  // A token is good for every account that the identity can reach, so no other host may see one.
  const isTrusted =
    base.endpoint?.startsWith("https:") ?? (address.host === undefined || MICROSOFT_HOST.test(address.host));
  if (!isTrusted && !isIdentityGiven) return base;
  const identity = identityIn(isIdentityGiven ? new SettingsReader(NAMES, settings) : all);
  return { ...base, credential: await findIdentity(identity, load) };
}

function identityIn(reader: Reader): IdentitySettings {
  return {
    tenantId: reader.text("AZURE_TENANT_ID"),
    clientId: reader.text("AZURE_CLIENT_ID"),
    clientSecret: reader.text("AZURE_CLIENT_SECRET"),
    authorityHost: reader.text("AZURE_AUTHORITY_HOST"),
    managedIdentity: reader.flag("AZURE_USE_MANAGED_IDENTITY"),
  };
}

interface AccountSettings {
  readonly place: Place;
  readonly secret?: Secret;
}

function accountIn(reader: Reader): AccountSettings {
  const connectionString = reader.text("AZURE_STORAGE_CONNECTION_STRING");
  const parts = connectionString === undefined ? {} : parseConnectionString(connectionString);
  const endpoint = parts.endpoint ?? reader.text("AZURE_STORAGE_ENDPOINT");
  const named = parts.accountName ?? reader.text("AZURE_STORAGE_ACCOUNT_NAME") ?? reader.text("AZURE_STORAGE_ACCOUNT");
  const place = { accountName: named ?? accountOfEndpoint(endpoint), endpoint };
  if (parts.sasToken) return { place, secret: { sasToken: parts.sasToken } };
  const accountKey = parts.accountKey ?? reader.text("AZURE_STORAGE_ACCOUNT_KEY") ?? reader.text("AZURE_STORAGE_KEY");
  if (accountKey) return { place, secret: { accountKey } };
  const sasToken = reader.text("AZURE_STORAGE_SAS_TOKEN");
  return { place, secret: sasToken ? { sasToken } : undefined };
}

/** What the environment says about one account must not be used for another. */
function applicable(
  ambient: AccountSettings,
  account: string | undefined,
  request: AzureSettingsRequest,
): AccountSettings | undefined {
  const named = ambient.place.accountName?.toLowerCase();
  if (named === undefined) return request.requireNamedAccount ? undefined : ambient;
  return named === (account?.toLowerCase() ?? named) ? ambient : undefined;
}
