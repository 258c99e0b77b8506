// Times a query in a warm session, in turns with DuckDB on the same Parquet files without their log.
import { join } from "node:path";
import { SqlSession } from "@delta-kernel/sql";
import { DuckDBInstance } from "@duckdb/node-api";
import { TABLES } from "../tpch.js";

const WARM_UPS = 2;
const ROUNDS = 7;

const [directory, query] = process.argv.slice(2);
const session = await SqlSession.open({ directory, catalog: join(directory, "catalog") });
const bare = await (await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" })).connect();
for (const name of TABLES) {
  await session.execute(`CREATE TEMPORARY VIEW ${name} AS FROM delta.\`${name}\``);
  await bare.run(
    `CREATE VIEW ${name} AS FROM read_parquet('${join(directory, name, "*.parquet").replaceAll("'", "''")}')`,
  );
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

const rounds: { ours: number; bare: number }[] = [];
for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
  rounds.push({
    ours: await timed(async () => (await session.execute(query)).toArray()),
    bare: await timed(async () => (await bare.runAndReadAll(query)).getRows()),
  });
}

const median = (key: "ours" | "bare"): number =>
  rounds
    .slice(WARM_UPS)
    .map((round) => round[key])
    .sort((a, b) => a - b)[ROUNDS >> 1];
const rows = (await (await session.execute(query)).toArray()).map(Object.values);
const exact = rows.map((row) =>
  row.filter((value) => typeof value !== "number" || Number.isInteger(value)).map(String),
);
console.log(JSON.stringify({ seconds: median("ours"), bareSeconds: median("bare"), rows: exact }));
