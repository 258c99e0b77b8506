import { DeltaTable } from "@delta-kernel/table";

/** What the test asks of a table, with its rows as an Arrow stream. */
async function readTable(url: string, version: number | undefined) {
  const table = await DeltaTable.open(url, { version });
  const [rows, count] = await Promise.all([table.scan().toArrow(), table.scan().count()]);
  const { tableToIPC } = await import("./ipc.js");
  const { protocol, properties } = table;
  return { version: table.version, protocol, properties, count, stream: tableToIPC(rows, "stream") };
}

async function countRows(url: string, where: string): Promise<number> {
  let count = 0;
  for await (const batch of (await DeltaTable.open(url)).scan({ where }).batches()) count += batch.length;
  return count;
}

Object.assign(globalThis, { readTable, countRows, DeltaTable });
