import { DeltaError } from "@delta-kernel/kernel";
import type { TokenCredential } from "./options.js";

/** The part of `@azure/identity` that settings can ask for. */
export interface IdentityPackage {
  readonly DefaultAzureCredential: new (options: { managedIdentityClientId?: string }) => TokenCredential;
  readonly ManagedIdentityCredential: new (options: { clientId?: string }) => TokenCredential;
  readonly ClientSecretCredential: new (
    tenantId: string,
    clientId: string,
    secret: string,
    options: { authorityHost?: string },
  ) => TokenCredential;
}

/** Gives `undefined` if the package is not installed. */
export type IdentityLoader = () => Promise<IdentityPackage | undefined>;

export interface IdentitySettings {
  readonly tenantId?: string;
  readonly clientId?: string;
  readonly clientSecret?: string;
  readonly authorityHost?: string;
  readonly managedIdentity?: boolean;
}

const SCOPE = "https://storage.azure.com/.default";

export const loadIdentityPackage: IdentityLoader = () =>
  import("@azure/identity").catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_MODULE_NOT_FOUND") return undefined;
    throw error;
  });

/** The identity that the settings name, or else the machine's own identity, if it has one. */
export async function findIdentity(
  settings: IdentitySettings,
  load: IdentityLoader,
): Promise<TokenCredential | undefined> {
  const { tenantId, clientId, clientSecret, authorityHost } = settings;
  const identity = await load();
  if (settings.managedIdentity) return new (required(identity).ManagedIdentityCredential)({ clientId });
  if (clientSecret !== undefined) {
    if (tenantId === undefined || clientId === undefined) {
      const remedy = "Set AZURE_TENANT_ID and AZURE_CLIENT_ID too.";
      throw new DeltaError("INVALID_ARGUMENT", "AZURE_CLIENT_SECRET alone does not name a service principal.", remedy);
    }
    return new (required(identity).ClientSecretCredential)(tenantId, clientId, clientSecret, { authorityHost });
  }
  const credential = identity && new identity.DefaultAzureCredential({ managedIdentityClientId: clientId });
  return credential && (await isAvailable(credential)) ? credential : undefined;
}

function required(identity: IdentityPackage | undefined): IdentityPackage {
  if (identity !== undefined) return identity;
  throw new DeltaError(
    "MISSING_PACKAGE",
    "Signing in to Azure needs @azure/identity.",
    "Run: npm install @azure/identity",
  );
}

/** With no identity at all, a public container can still be read. A failed sign-in is left for a request to report. */
async function isAvailable(credential: TokenCredential): Promise<boolean> {
  try {
    return (await credential.getToken(SCOPE)) !== null;
  } catch (error) {
    return !["AggregateAuthenticationError", "CredentialUnavailableError"].includes((error as Error).name);
  }
}
