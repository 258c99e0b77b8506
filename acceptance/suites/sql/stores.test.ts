import { join } from "node:path";
import { inspect } from "node:util";
import {
  ContainerSASPermissions,
  generateBlobSASQueryParameters,
  StorageSharedKeyCredential,
} from "@azure/storage-blob";
import { SqlSession } from "@delta-kernel/sql";
import { expect, onTestFinished, test } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { startAzurite, startMoto } from "../../support/stores/emulators.js";

async function openSession(settings: Record<string, string>) {
  const session = await SqlSession.open({ catalog: join(temporaryDirectory(), "catalog"), storage: { settings } });
  onTestFinished(() => session.close());
  return { session, rows: async (script: string) => (await session.execute(script)).toArray() };
}

/** Exports a Delta table, copies it to Parquet and to text, and reads all three back through the data source `s`. */
const exporting = (folder: string) => `
  CREATE EXTERNAL FILE FORMAT d WITH (FORMAT_TYPE = DELTA) CREATE EXTERNAL FILE FORMAT p WITH (FORMAT_TYPE = PARQUET)
  CREATE EXTERNAL FILE FORMAT c WITH (FORMAT_TYPE = DELIMITEDTEXT, DATA_COMPRESSION = 'org.apache.hadoop.io.compress.GzipCodec')
  CREATE EXTERNAL TABLE a WITH (LOCATION = '${folder}/my delta', DATA_SOURCE = s, FILE_FORMAT = d) AS SELECT * FROM range(100) r(i);
  CREATE EXTERNAL TABLE b WITH (LOCATION = '${folder}/b.parquet', DATA_SOURCE = s, FILE_FORMAT = p) AS
    SELECT * FROM OPENROWSET(BULK '${folder}/my delta/', FORMAT = 'DELTA', DATA_SOURCE = 's') AS [r];
  CREATE EXTERNAL TABLE c WITH (LOCATION = '${folder}/c', DATA_SOURCE = s, FILE_FORMAT = c) AS SELECT * FROM b;
  SELECT sum(i) AS total FROM a JOIN c USING (i) JOIN OPENROWSET(BULK '${folder}/*/*.parquet', DATA_SOURCE = 's') r USING (i) WHERE r.filepath(1) = 'b.parquet'`;

test("external data on an S3-compatible store, with an S3 key", async () => {
  const moto = await startMoto();
  onTestFinished(moto.stop);
  const { rows } = await openSession({ AWS_REGION: "us-east-1" });
  const source = `CREATE DATABASE SCOPED CREDENTIAL k WITH IDENTITY = 'S3 Access Key', SECRET = 'id:key'
    CREATE EXTERNAL DATA SOURCE s WITH (LOCATION = 's3://${new URL(moto.settings.AWS_ENDPOINT_URL).host}', CREDENTIAL = k)`;
  expect(await rows(source + exporting("/tables"))).toEqual([{ total: 4950n }]);

  const managed = await openSession({ ...moto.settings });
  await managed.rows(
    `CREATE SCHEMA lake LOCATION '${moto.root}managed'; CREATE TABLE lake.t PARTITIONED BY (p) AS SELECT i, i % 3 AS p FROM range(30) r(i)`,
  );
  await expect(managed.rows("SET delta.cache.maxSize = 1000; SELECT max(i) FROM lake.t")).rejects.toMatchObject({
    code: "CACHE_TOO_SMALL",
  });
  expect(await managed.rows("SELECT max(i) AS i FROM lake.t WHERE p = 1")).toEqual([{ i: 28n }]);
  await managed.rows("DROP SCHEMA lake CASCADE");
  await expect(managed.rows(`FROM binaryFile.\`${moto.root}managed/**\``)).rejects.toMatchObject({
    code: "FILE_NOT_FOUND",
  });
});

test("external data on Azure, with an account key and with a signature", async () => {
  const azurite = await startAzurite();
  onTestFinished(azurite.stop);
  const { AZURE_STORAGE_ENDPOINT, AZURE_STORAGE_ACCOUNT_KEY: key } = azurite.settings;
  const { rows } = await openSession({ AZURE_STORAGE_ENDPOINT });
  const source = `CREATE DATABASE SCOPED CREDENTIAL k WITH IDENTITY = 'user', SECRET = '${key}'
    CREATE EXTERNAL DATA SOURCE s WITH (LOCATION = 'abs://tables@lake.blob.core.windows.net', CREDENTIAL = k)`;
  expect(await rows(source + exporting("out"))).toEqual([{ total: 4950n }]);

  const request = {
    containerName: "tables",
    permissions: ContainerSASPermissions.parse("rl"),
    expiresOn: new Date(Date.now() + 3_600_000),
  };
  const signature = generateBlobSASQueryParameters(request, new StorageSharedKeyCredential("lake", key));
  await rows(`ALTER DATABASE SCOPED CREDENTIAL k WITH IDENTITY = 'SHARED ACCESS SIGNATURE', SECRET = '${signature}'`);
  expect(await rows("SELECT count(*) AS n FROM a JOIN b USING (i)")).toEqual([{ n: 100n }]);
  const refusal = await rows(
    "CREATE EXTERNAL TABLE e WITH (LOCATION = 'e', DATA_SOURCE = s, FILE_FORMAT = p) AS SELECT 1 AS i",
  ).catch((error) => error);
  expect(refusal).toMatchObject({ code: "ACCESS_DENIED" });
  expect(inspect(refusal, { depth: 9 })).not.toContain(encodeURIComponent(signature.signature));
});
