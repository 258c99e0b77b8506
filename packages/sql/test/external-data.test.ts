import { existsSync } from "node:fs";
import { chmod, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { inspect } from "node:util";
import { MemoryFileSystem } from "@delta-kernel/kernel/storage";
import { DeltaTable } from "@delta-kernel/table";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { freshSession } from "./fixture.js";

const SOURCE = `CREATE EXTERNAL DATA SOURCE lake WITH (LOCATION = 'lake')
  CREATE EXTERNAL FILE FORMAT [Parquet Format] WITH (FORMAT_TYPE = PARQUET, DATA_COMPRESSION = 'org.apache.hadoop.io.compress.SnappyCodec')
  GO
`;
const TRIPS = `${SOURCE}
  CREATE TABLE made USING PARQUET LOCATION 'lake/yellow' PARTITIONED BY (puYear, puMonth) AS
  SELECT '2' AS vendorID, 0.1::DOUBLE * puMonth AS distance, {'city': 'NYC'} AS place, * FROM range(2016, 2018) y(puYear), range(9, 13) m(puMonth);`;
const ROWSET = "OPENROWSET(BULK 'yellow/puYear=*/puMonth=*/*.parquet', DATA_SOURCE = 'lake', FORMAT = 'parquet')";

describe("OPENROWSET", () => {
  test("filepath() prunes files, and stays out of *", async () => {
    const { run, objects } = await freshSession();
    await run(TRIPS);
    const result =
      await run(`SELECT r.filepath(1) AS [year], r.filepath(2) AS [month], COUNT_BIG(*) AS [rows] FROM ${ROWSET} WITH (vendorID INT) AS [r]
      WHERE r.filepath(1) IN ('2017') AND r.filepath(2) IN ('10', '11') GROUP BY r.filepath(), r.filepath(1), r.filepath(2) ORDER BY [month];`);
    expect(await result.toArray()).toEqual([
      { year: "2017", month: "10", rows: 1n },
      { year: "2017", month: "11", rows: 1n },
    ]);
    expect(result.metrics).toMatchObject({ filesRead: 2, filesSkipped: 6 });
    expect(
      await objects(
        `SELECT TOP 1 f.filename() as [File name], filepath() as [Path], * FROM ${ROWSET} AS f ORDER BY [Path]`,
      ),
    ).toEqual([
      {
        "File name": expect.stringMatching(/^part-[^/]*$/),
        Path: expect.stringMatching(/^yellow\/puYear=2016\/puMonth=10\/part-/),
        vendorID: "2",
        distance: 1,
        place: { city: "NYC" },
      },
    ]);
  });

  test("TOP alone fetches no more files than it needs", async () => {
    const { run, put } = await freshSession();
    await put({ "a/1.csv": "1\n2\n", "a/2.csv": "3\n", "a/3.csv": "broken\n" });
    await run(TRIPS);
    for (const [from, files] of [
      [ROWSET, 3],
      ["OPENROWSET(BULK 'a/*.csv') WITH (n INT)", 2],
    ]) {
      const result = await run(`SELECT TOP 3 * FROM ${from} AS r`);
      expect([(await result.toArray()).length, result.metrics.filesRead]).toEqual([3, files]);
    }
  });

  test("a view's path columns prune too, and nested fields can be declared", async () => {
    const { run, rows } = await freshSession();
    await run(
      `${TRIPS} CREATE VIEW rides AS SELECT *, CAST(f.filepath(2) AS INT) AS [month] FROM ${ROWSET} WITH (city VARCHAR(9) '$.place.city') AS f`,
    );
    const result = await run("SELECT DISTINCT * FROM rides WHERE month < 10");
    expect([await result.toArray(), result.metrics.filesRead]).toEqual([[{ city: "NYC", month: 9 }], 2]);
    expect(
      await rows(
        "EXEC sp_describe_first_result_set N'SELECT vendorID FROM OPENROWSET(BULK ''lake/yellow/*/*/*.parquet'', FORMAT=''parquet'') AS nyc'",
      ),
    ).toEqual([["vendorID", "string", null]]);
  });

  test("CSV with inferred, leading or chosen columns", async () => {
    const { rows, put } = await freshSession();
    await put({ "cases.csv": 'id,updated,note,confirmed\n1,2020-01-21,"a, b",262\n2,2020-01-22,,313\n' });
    const from = "FROM OPENROWSET(BULK 'cases.csv', FORMAT = 'CSV'";
    expect(await rows(`SELECT TOP (1) * ${from}, HEADER_ROW = TRUE) AS r`)).toEqual([[1, "2020-01-21", "a, b", 262]]);
    expect(await rows(`SELECT * ${from}, FIRSTROW = 2) WITH (id int, updated date) AS r`)).toEqual([
      [1, "2020-01-21"],
      [2, "2020-01-22"],
    ]);
    expect(await rows(`SELECT * ${from}, FIRSTROW = 3) WITH (n float 4, id tinyint 1) AS r`)).toEqual([[313, 2]]);
    expect(await rows(`SELECT sum(confirmed) ${from}, HEADER_ROW = TRUE) WITH (confirmed money) AS r`)).toEqual([
      ["575.0000"],
    ]);
  });

  test("declared names that a file lacks are reported, and a key may first show late in a file", async () => {
    const { run, rows, failure, put } = await freshSession();
    const padded = `{"id":1,"pad":"${"x".repeat(1000)}"}\n`.repeat(5000);
    await put({
      "a.csv": "id;amount\n1;2\n",
      "titled.csv": "Report,\nid,amount\n1,2\n",
      "late.jsonl": `${padded}{"id":2,"late":{"n":7}}\n`,
    });
    const query = (file: string) => `FROM OPENROWSET(BULK '${file}', HEADER_ROW = TRUE) WITH (id INT, amuont INT) AS r`;
    expect((await run(query("a.csv"))).notices).toEqual([expect.stringContaining("amuont")]);
    expect((await failure(query("titled.csv"))).code).toBe("COLUMN_NOT_FOUND");
    await run("CREATE TABLE j (id INT, late STRUCT<n: INT>) USING JSON LOCATION 'late.jsonl'");
    expect(await rows("SELECT max(late.n), (SELECT max(late.n) FROM json.´late.jsonl´) FROM j")).toEqual([[7, 7]]);
  });

  test("JSON documents as rows of text, taken apart by JSON_VALUE", async () => {
    const { rows, put } = await freshSession();
    await put({ "a.jsonl": '{"name":"x, y","box":{"n":1}}\n{"name":null}\n', "b.json": '{\n"name": "whole"\n}' });
    const options = "FORMAT = 'csv', FIELDTERMINATOR = '0x0b', FIELDQUOTE = '0x0b'";
    const select =
      "SELECT JSON_VALUE(doc, '$.name'), CAST(JSON_VALUE(doc, N'$.box.n') AS FLOAT), JSON_VALUE(doc, '$.box')";
    expect(await rows(`${select} FROM OPENROWSET(BULK 'a.jsonl', ${options}) WITH (doc nvarchar(max)) AS r`)).toEqual([
      ["x, y", 1, null],
      [null, null, null],
    ]);
    expect(
      await rows(
        `${select} FROM OPENROWSET(BULK 'b.json', ${options}, ROWTERMINATOR = '0x0b') WITH (doc nvarchar(max)) AS r`,
      ),
    ).toEqual([["whole", null, null]]);
  });

  test("only a query that is T-SQL reads brackets as names and FLOAT as 64 bits", async () => {
    const { rows } = await freshSession();
    const from = "FROM (SELECT 1 AS x) t";
    expect(await rows(`SELECT [x], CAST(0.1 AS FLOAT)::DOUBLE = 0.1 ${from}`)).toEqual([[[1], false]]);
    expect(await rows(`SELECT TOP 1 [x], CAST(0.1 AS FLOAT)::DOUBLE = 0.1 ${from}`)).toEqual([[1, true]]);
    expect(
      await rows("SELECT TOP 1 * FROM range(5) a(i) UNION ALL SELECT TOP 2 * FROM range(7, 99) ORDER BY 1 DESC"),
    ).toEqual([[8], [7], [0]]);
  });
});

describe("external tables", () => {
  test("declared and computed columns over wildcards", async () => {
    const { run, failure, rows } = await freshSession();
    await run(`${TRIPS} CREATE EXTERNAL TABLE dbo.trips (vendorID VARCHAR(100) COLLATE Latin1_General_BIN2, distance FLOAT,
        [Year] AS CAST(filepath(1) AS INT), --use filepath() for partitioning
        [Month] AS CAST(filepath(2) AS INT))
      WITH (LOCATION = 'yellow/puYear=*/puMonth=*/*.parquet', DATA_SOURCE = lake, FILE_FORMAT = [parquet format]);
      GO
      CREATE STATISTICS s ON trips (vendorID) WITH FULLSCAN, NORECOMPUTE`);
    const result = await run("SELECT * FROM trips WHERE [year]=2017 AND [month] in (10, 20);");
    expect([await result.toArray(), result.metrics.filesRead]).toEqual([
      [{ vendorID: "2", distance: 1, Year: 2017, Month: 10 }],
      1,
    ]);
    expect(await rows("SELECT count(DISTINCT t.filename()) FROM trips t")).toEqual([[8]]);
    expect((await failure("DELETE FROM trips")).code).toBe("WRONG_OBJECT_TYPE");
    for (const sql of ["DROP EXTERNAL DATA SOURCE lake", "DROP EXTERNAL FILE FORMAT [Parquet Format]"])
      expect((await failure(sql)).code).toBe("OBJECT_IN_USE");
    await run("DROP EXTERNAL TABLE trips DROP EXTERNAL DATA SOURCE lake DROP EXTERNAL FILE FORMAT [Parquet Format]");
    expect([
      await rows("SHOW EXTERNAL DATA SOURCES"),
      await rows("SHOW EXTERNAL FILE FORMATS"),
      await rows("SELECT count(*) FROM made"),
    ]).toEqual([[], [], [[8]]]);
  });

  test("delimited text options, and subfolders only where they are asked for", async () => {
    const { run, rows, put } = await freshSession();
    const text = Buffer.from("title\r\n~~a~|~b~~~|~01/02/2024~|~\r\n", "utf16le");
    await put({ "lake/web/a.txt": text, "lake/web/more/b.txt": text, "lake/web/_c.txt": "x" });
    const table = (name: string, location: string, source: string) =>
      `CREATE EXTERNAL TABLE ${name} (s nvarchar(9), d date, n int) WITH (LOCATION = '${location}', DATA_SOURCE = ${source}, FILE_FORMAT = f)`;
    await run(`${SOURCE} CREATE EXTERNAL DATA SOURCE hadoop WITH (LOCATION = 'lake' TYPE = HADOOP;)
      CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYPE = DELIMITEDTEXT, FORMAT_OPTIONS (FIELD_TERMINATOR = '~|~', STRING_DELIMITER = '0x7E0x7E',
        First_Row = 2, DATE_FORMAT = 'MM/dd/yyyy', USE_TYPE_DEFAULT = True, Encoding = 'UTF16'))
      ${table("a", "/web/", "lake")} ${table("b", "/web/**", "lake")} ${table("c", "web", "hadoop")}`);
    expect(await rows("SELECT *, (SELECT count(*) FROM b), (SELECT count(*) FROM c) FROM a")).toEqual([
      ["a~|~b", "2024-01-02", 0, 2, 2],
    ]);
  });

  test("reject limits count across files, and rejected rows are saved", async () => {
    const { run, failure, put, files, directory } = await freshSession();
    await put({ "lake/in/a.txt": "1|a\nx|b\n3|c\n", "lake/in/b.txt": "4|d\n5|e|extra\n" });
    const query = (name: string, options: string) =>
      `CREATE EXTERNAL TABLE ${name} (n INT, s CHAR(1)) WITH (LOCATION = 'in', DATA_SOURCE = lake, FILE_FORMAT = f ${options}) SELECT sum(n) AS n FROM ${name}`;
    await run(`${SOURCE} CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYPE = DELIMITEDTEXT)`);
    expect(await failure(query("a", ""))).toMatchObject({
      code: "MALFORMED_INPUT",
      problem: expect.stringMatching(/a\.txt.*line 2|line 2.*a\.txt/i),
    });
    expect((await failure(query("b", ", REJECT_TYPE = value, REJECT_VALUE = 1"))).code).toBe("TOO_MANY_REJECTS");
    expect(
      (await failure(query("c", ", REJECT_TYPE = percentage, REJECT_VALUE = 39, REJECT_SAMPLE_VALUE = 100"))).code,
    ).toBe("TOO_MANY_REJECTS");
    expect(
      await (
        await run(query("d", ", REJECT_TYPE = percentage, REJECT_VALUE = 40, REJECT_SAMPLE_VALUE = 100"))
      ).toArray(),
    ).toEqual([{ n: 8n }]);
    const result = await run(query("e", ", REJECT_VALUE = 2, REJECTED_ROW_LOCATION = 'in'"));
    expect([await result.toArray(), result.notices[0]]).toEqual([
      [{ n: 8n }],
      expect.stringContaining("Rejected 2 of 5 rows"),
    ]);
    const [errors, data] = await Promise.all(
      (await files("lake/in/_rejectedrows")).map((name) =>
        readFile(join(directory, "lake/in/_rejectedrows", name), "utf8"),
      ),
    );
    expect([JSON.parse(errors), data]).toMatchObject([
      [{ Row: 2, Column: 1, File: expect.stringContaining("a.txt") }, { Row: 2 }],
      "x|b\n5|e|extra\n",
    ]);
  });

  test("a Delta table is read through a file format, through OPENROWSET and by name", async () => {
    const { run, rows, catalog } = await freshSession();
    await run(`${SOURCE} CREATE TABLE delta.´lake/my sales´ AS SELECT 1 AS id, 'x' AS other;
      CREATE EXTERNAL FILE FORMAT d WITH (FORMAT_TYPE = DELTA) CREATE EXTERNAL TABLE sales (id BIGINT) WITH (LOCATION = '/my sales', DATA_SOURCE = lake, FILE_FORMAT = d)`);
    expect(
      await rows("SELECT * FROM sales, OPENROWSET(BULK '/my sales/', FORMAT = 'DELTA', DATA_SOURCE = 'lake') AS [r]"),
    ).toEqual([[1, 1, "x"]]);
    expect(await (await DeltaTable.forName("sales", { catalog })).scan().count()).toBe(1);
  });

  test.each([
    [
      "CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYPE = ORC, DATA_COMPRESSION = 'org.apache.hadoop.io.compress.SnappyCodec')",
      "ORC",
    ],
    [
      "CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYPE = RCFILE, SERDE_METHOD = 'org.apache.hadoop.hive.serde2.columnar.ColumnarSerDe')",
      "RCFile",
    ],
    ["CREATE EXTERNAL DATA SOURCE s WITH (LOCATION = 'jdbc:postgresql://db')", "JDBC"],
    ["SELECT * FROM OPENROWSET(BULK 'x', FORMAT = 'iceberg') r", "Iceberg"],
  ])("%s is refused by name", async (sql, name) => {
    const { failure } = await freshSession();
    expect(await failure(sql)).toMatchObject({ code: "UNSUPPORTED_STATEMENT", problem: expect.stringContaining(name) });
  });
});

describe("CREATE EXTERNAL TABLE AS SELECT", () => {
  const exporting = (
    format: string,
    query: string,
  ) => `CREATE EXTERNAL DATA SOURCE s WITH (LOCATION = 'lake') CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYPE = ${format})
    CREATE EXTERNAL TABLE dbo.out (a, [b c]) WITH (LOCATION = '/files/out', DATA_SOURCE = s, FILE_FORMAT = f) AS ${query}`;

  test.each([
    "PARQUET",
    "DELTA",
    "JSON, DATA_COMPRESSION = 'org.apache.hadoop.io.compress.GzipCodec'",
    "DELIMITEDTEXT, DATA_COMPRESSION = 'org.apache.hadoop.io.compress.DefaultCodec'",
    `DELIMITEDTEXT, FORMAT_OPTIONS (FIELD_TERMINATOR = ',', STRING_DELIMITER = '"', FIRST_ROW = 3, DATE_FORMAT = 'dd.MMM.yyyy', ENCODING = 'UTF16')`,
  ])("writes %s and reads it back", async (format) => {
    const { run, rows, failure } = await freshSession();
    await run(
      exporting(
        format,
        `WITH t AS (SELECT 'é, "x" ' AS s, DATE '2024-01-31' AS d) SELECT [s], T1.d AS MONEY FROM t T1 OPTION (HASH JOIN);\nGO`,
      ),
    );
    expect(await rows("SELECT a, [b c] FROM out")).toEqual([['é, "x" ', "2024-01-31"]]);
    expect(
      (
        await failure(
          "CREATE EXTERNAL TABLE again WITH (LOCATION = 'files', DATA_SOURCE = s, FILE_FORMAT = f) AS SELECT 1 AS a",
        )
      ).code,
    ).toBe("LOCATION_NOT_EMPTY");
    expect(
      await rows(
        "CREATE EXTERNAL TABLE empty WITH (LOCATION = 'none', DATA_SOURCE = s, FILE_FORMAT = f) AS SELECT * FROM out WHERE 1 = 0; FROM empty",
      ),
    ).toEqual([]);
  });

  test.each([
    ["PARQUET", "CAST(CASE WHEN i < 200000 THEN '1' ELSE 'x' END AS INT)", "CAST_FAILED"],
    ["DELTA", "CAST(CASE WHEN i < 200000 THEN '1' ELSE 'x' END AS INT)", "CAST_FAILED"],
    ["DELIMITEDTEXT", "CASE WHEN i < 40000 THEN 'a' ELSE 'a|b' END", "INVALID_VALUE"],
  ])("a failure in %s leaves no name, file or folder", async (format, value, code) => {
    const { failure, rows, directory } = await freshSession();
    expect((await failure(exporting(format, `SELECT i, ${value} FROM range(300000) r(i)`))).code).toBe(code);
    expect([await rows("SHOW TABLES"), existsSync(join(directory, "lake"))]).toEqual([[], false]);
  });
});

describe("credentials", () => {
  /** A session whose cloud stores are in memory, and note the settings that they were opened with. */
  async function sessionWithStores() {
    const fileSystem = new MemoryFileSystem();
    const opened: unknown[] = [];
    const store = ({ url, settings }) => opened.push({ url, ...settings }) && fileSystem;
    return { opened, ...(await freshSession({ storage: { stores: { s3: store, abs: store } } })) };
  }
  const usingIt = (location: string) => `CREATE EXTERNAL DATA SOURCE s WITH (LOCATION = '${location}' CREDENTIAL = [c];)
    CREATE EXTERNAL FILE FORMAT f WITH (FORMAT_TYPE = PARQUET)
    CREATE EXTERNAL TABLE t WITH (LOCATION = '/cetas/sales.parquet', DATA_SOURCE = s, FILE_FORMAT = f) AS SELECT 1 AS a; FROM t`;
  const AZURE = "abs://box@account.blob.core.windows.net";

  test.each([
    ["'SHARED ACCESS SIGNATURE', SECRET = '?sv=1&sig=hush'", AZURE, { AZURE_STORAGE_SAS_TOKEN: "sv=1&sig=hush" }],
    ["'user', SECRET = 'hush'", AZURE, { AZURE_STORAGE_ACCOUNT_KEY: "hush" }],
    ["'Managed Identity'", AZURE, { AZURE_USE_MANAGED_IDENTITY: "true" }],
    [
      "'app@https://login.microsoftonline.com/tenant/oauth2/token', SECRET = 'hush'",
      AZURE,
      { AZURE_CLIENT_ID: "app", AZURE_TENANT_ID: "tenant", AZURE_CLIENT_SECRET: "hush" },
    ],
    [
      "'S3 Access Key', SECRET = 'id:hu:sh'",
      "s3://store.example:9000",
      {
        url: "s3://cetas/sales.parquet/",
        AWS_ACCESS_KEY_ID: "id",
        AWS_SECRET_ACCESS_KEY: "hu:sh",
        AWS_ENDPOINT_URL: "https://store.example:9000",
      },
    ],
  ])("IDENTITY = %s reaches the store", async (identity, location, settings) => {
    const { rows, opened } = await sessionWithStores();
    const script = `CREATE MASTER KEY ENCRYPTION BY PASSWORD = 'x'\nGO\nCREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = ${identity}\nGO\n${usingIt(location)}`;
    expect(await rows(script)).toEqual([[1]]);
    expect(opened).toMatchObject([settings, settings]);
  });

  test("a secret is in one file that its owner alone can read, until it is dropped", async () => {
    const { run, rows, failure, files, catalog } = await sessionWithStores();
    await run(
      `CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = 'old' ALTER DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = 'hush' ${usingIt(AZURE)}`,
    );
    await failure("CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = 'hush'");
    const texts = await Promise.all(
      (await files("catalog")).map(async (name) => [name, await readFile(join(catalog, name), "utf8")]),
    );
    const holders = texts.filter(([, text]) => /hush|old/.test(text)).map(([name]) => join(catalog, name));
    expect([holders.length, (await stat(holders[0])).mode & 0o777]).toEqual([1, 0o600]);
    expect(
      JSON.stringify([
        await rows("SHOW CREDENTIALS"),
        await rows("DESCRIBE EXTENDED t"),
        await rows("SHOW CREATE TABLE t"),
      ]),
    ).not.toContain("hush");
    await chmod(holders[0], 0o644);
    expect((await failure("FROM t")).code).toBe("SECRET_UNAVAILABLE");
    expect((await failure("DROP DATABASE SCOPED CREDENTIAL c")).code).toBe("OBJECT_IN_USE");
    await run("DROP EXTERNAL TABLE t DROP EXTERNAL DATA SOURCE s DROP DATABASE SCOPED CREDENTIAL c");
    expect(await files("catalog/secrets")).toEqual([]);
  });

  test("a secret in the environment is read when it is needed, and never stored", async () => {
    const { run, failure, opened, files } = await sessionWithStores();
    expect(
      (
        await failure(
          `CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = ENV('SQL_TEST_KEY') ${usingIt(AZURE)}`,
        )
      ).code,
    ).toBe("SECRET_UNAVAILABLE");
    vi.stubEnv("SQL_TEST_KEY", "hush");
    onTestFinished(() => void vi.unstubAllEnvs());
    await run("CREATE EXTERNAL TABLE t WITH (LOCATION = 'x', DATA_SOURCE = s, FILE_FORMAT = f) AS SELECT 1 AS a");
    expect([opened, await files("catalog/secrets")]).toMatchObject([[{ AZURE_STORAGE_ACCOUNT_KEY: "hush" }], []]);
  });

  test.each([
    "CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRT = 'hush'",
    "CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET 'hush'",
    "CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = hush",
    "CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = 'a'hush'",
    "CREATE DATABASE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = 'a' hush",
    "CREATE DATABSE SCOPED CREDENTIAL c WITH IDENTITY = 'user', SECRET = 'hush'",
    "CREATE MASTER KEY ENCRYPTION BY PASSWORD = 'hush'; SELECT 1 +",
    "CREATE EXTERNAL DATA SOURCE s WITH (LOCATION = 'https://host/a?sig=hush')",
    "CREATE VIEW v AS FROM delta.´https://host/a?sig=hush´",
    "FROM delta.´https://host/a?sig=hush´ WHERE (",
    "FROM read_csv('https://host/a.csv?sig=hush')",
  ])("an error does not print the secret of %s", async (script) => {
    const { failure } = await sessionWithStores();
    expect(inspect(await failure(script))).not.toMatch(/hush/i);
  });
});
