import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { readFiles } from "@delta-kernel/ingest";
import { DeltaTable } from "@delta-kernel/table";
import { expect, it } from "vitest";
import { temporaryDirectory } from "../../support/backend.js";
import { peerPath } from "../../support/peers/index.js";

const WRITE = `
import sys, pyarrow as pa, pyarrow.feather as feather
ids = range(5000)
table = pa.table({"id": ids, "s": pa.array([f"v{i % 7}" for i in ids]).dictionary_encode(), "l": [[i, None] for i in ids]})
feather.write_feather(table, sys.argv[1], compression=sys.argv[2], chunksize=2000)`;

it.each(["uncompressed", "lz4", "zstd"])("loads a Feather file that pyarrow wrote as %s", async (compression) => {
  const folder = temporaryDirectory();
  execFileSync(peerPath("venv/bin/python"), ["-W", "ignore", "-c", WRITE, join(folder, "rows.feather"), compression]);
  const table = await DeltaTable.write(join(folder, "table"), readFiles(join(folder, "rows.feather")));
  expect(await table.scan().toArray()).toEqual(
    Array.from({ length: 5000 }, (_, id) => ({ id: BigInt(id), s: `v${id % 7}`, l: [BigInt(id), null] })),
  );
});
