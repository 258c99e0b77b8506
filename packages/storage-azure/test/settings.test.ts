import { expect, test } from "vitest";
import { resolveSettings } from "../src/settings.js";

const url = "abfss://data@lake.dfs.core.windows.net/t/";
const connectionString = (account) => `AccountName=${account};AccountKey=a2V5==`;

/** Stands in for @azure/identity, which would ask the machine's metadata service. */
function identityPackage(failure?: string) {
  const credential = (kind) =>
    class {
      readonly made;
      constructor(...given) {
        this.made = [kind, ...given];
      }
      getToken = async () => (failure ? Promise.reject({ name: failure }) : { token: "t", expiresOnTimestamp: 0 });
    };
  return async () => ({
    DefaultAzureCredential: credential("default"),
    ManagedIdentityCredential: credential("managed"),
    ClientSecretCredential: credential("principal"),
  });
}

async function secretFor(request, load = identityPackage()) {
  const { accountKey, sasToken, credential } = await resolveSettings({ url, variables: {}, ...request }, load);
  return accountKey ?? sasToken ?? credential?.made;
}

test("a signature in the URL outranks the settings, and the settings outrank the environment", async () => {
  const variables = { AZURE_STORAGE_CONNECTION_STRING: connectionString("lake") };
  const settings = { azure_storage_sas_token: "given" };
  expect(await secretFor({ variables })).toBe("a2V5==");
  expect(await secretFor({ variables, settings })).toBe("given");
  expect(await secretFor({ variables, settings, query: "signed" })).toBe("signed");
  expect(await secretFor({ variables, settings: { AZURE_USE_MANAGED_IDENTITY: "true" } })).toEqual(["managed", {}]);
  const principal = { AZURE_TENANT_ID: "t", AZURE_CLIENT_ID: "c", AZURE_CLIENT_SECRET: "s" };
  expect(await secretFor({ variables, settings: principal })).toEqual(["principal", "t", "c", "s", {}]);
});

test("the environment's secrets are not used for another account", async () => {
  const absent = async () => undefined;
  expect(
    await secretFor({ variables: { AZURE_STORAGE_CONNECTION_STRING: connectionString("other") } }, absent),
  ).toBeUndefined();
  const variables = { AZURE_STORAGE_SAS_TOKEN: "unnamed" };
  expect(await secretFor({ variables }, absent)).toBe("unnamed");
  expect(await secretFor({ variables, requireNamedAccount: true }, absent)).toBeUndefined();
});

test("the machine's identity is the last resort, and only for Microsoft's hosts", async () => {
  expect(await secretFor({})).toEqual(["default", {}]);
  expect(await secretFor({}, identityPackage("AggregateAuthenticationError"))).toBeUndefined();
  expect(await secretFor({ settings: { AZURE_STORAGE_ANONYMOUS: "true" } })).toBeUndefined();
  expect(await secretFor({ url: "abfss://data@lake.example.com/t/" })).toBeUndefined();
});

test("an identity that is asked for needs its package and all its parts", async () => {
  await expect(
    secretFor({ settings: { AZURE_USE_MANAGED_IDENTITY: "1" } }, async () => undefined),
  ).rejects.toMatchObject({ code: "MISSING_PACKAGE" });
  await expect(secretFor({ settings: { AZURE_CLIENT_SECRET: "s" } })).rejects.toThrow(/AZURE_TENANT_ID/);
});
