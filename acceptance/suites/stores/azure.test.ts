import { randomUUID } from "node:crypto";
import { inspect } from "node:util";
import { BlobServiceClient, ContainerSASPermissions, StorageSharedKeyCredential } from "@azure/storage-blob";
import { DeltaTable } from "@delta-kernel/table";
import { afterAll, expect, test } from "vitest";
import { startAzurite } from "../../support/stores/emulators.js";
import { testObjectStore } from "./shared-cases.js";

const azurite = await startAzurite();
const { AZURE_STORAGE_ENDPOINT: endpoint, AZURE_STORAGE_ACCOUNT_KEY: key } = azurite.settings;
const service = new BlobServiceClient(endpoint, new StorageSharedKeyCredential("lake", key));
const atEndpoint = (settings = {}) => ({ storage: { settings: { AZURE_STORAGE_ENDPOINT: endpoint, ...settings } } });
afterAll(azurite.stop);

await testObjectStore(azurite, async (prefix) => {
  const page = await service.getContainerClient("tables").listBlobsFlat({ prefix }).byPage().next();
  return page.value.segment.blobItems.length;
});

async function signature(permissions: string): Promise<string> {
  const options = {
    permissions: ContainerSASPermissions.parse(permissions),
    expiresOn: new Date(Date.now() + 3_600_000),
  };
  return new URL(await service.getContainerClient("tables").generateSasUrl(options)).search;
}

test("every kind of key and signature, under every form of URL, reaches one table", async () => {
  const [name, sas] = [randomUUID(), await signature("racwdl")];
  const ways = [
    [
      `az://tables/${name}`,
      { AZURE_STORAGE_CONNECTION_STRING: `AccountName=lake;AccountKey=${key};BlobEndpoint=${endpoint}` },
    ],
    [
      `abs://tables/${name}`,
      { AZURE_STORAGE_CONNECTION_STRING: `BlobEndpoint=${endpoint};SharedAccessSignature=${sas.slice(1)}` },
    ],
    [`adls://tables/${name}`, { AZURE_STORAGE_SAS_TOKEN: sas }],
    [`wasbs://tables@lake.blob.core.windows.net/${name}`, { AZURE_STORAGE_SAS_TOKEN: sas.slice(1) }],
    [`abfs://tables@lake.dfs.core.windows.net/${name}`, { AZURE_STORAGE_ACCOUNT_KEY: key }],
    [`https://lake.blob.core.windows.net/tables/${name}${sas}`, {}],
  ] as const;
  for (const [index, [location, settings]] of ways.entries()) {
    const table = await DeltaTable.write(location, [{ index }], atEndpoint(settings));
    expect([table.version, (await table.scan().toArray()).length]).toEqual([index, index + 1]);
  }
});

test("a read-only signature reads, also as plain HTTP, and its refused write does not show it", async () => {
  const [name, sas] = [randomUUID(), await signature("rl")];
  await DeltaTable.write(azurite.root + name, [{ city: "Oslo" }], { storage: azurite });
  const table = await DeltaTable.open(azurite.root + name + sas, atEndpoint());
  const overHttp = await DeltaTable.open(`${endpoint}/tables/${name}${sas}`);
  for (const handle of [table, overHttp]) expect(await handle.scan().toArray()).toEqual([{ city: "Oslo" }]);
  const error = await table.append([{ city: "Bergen" }]).catch((failure) => failure);
  expect(error.code).toBe("ACCESS_DENIED");
  expect(inspect(error, { depth: null })).not.toContain("sig=");
});

test("an anonymous caller reads a public container, and is denied a private one", async () => {
  await service.createContainer("public", { access: "container" });
  for (const container of ["public", "tables"])
    await DeltaTable.write(`az://${container}/open`, [{ city: "Oslo" }], { storage: azurite });
  const anonymous = atEndpoint({ AZURE_STORAGE_ANONYMOUS: "true" });
  expect(await (await DeltaTable.open("az://public/open", anonymous)).scan().toArray()).toEqual([{ city: "Oslo" }]);
  await expect(DeltaTable.exists("az://tables/open", anonymous)).rejects.toMatchObject({ code: "ACCESS_DENIED" });
});
