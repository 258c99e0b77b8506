// Copies the table at the first argument to the one at the second, committing its offset with its output.
import { follow } from "@delta-kernel/ingest";
import { DeltaTable } from "@delta-kernel/table";

const [source, copy] = await Promise.all(process.argv.slice(2).map((location) => DeltaTable.open(location)));
for await (const { batch, offset } of follow(source, {
  offset: await copy.appVersion("copier"),
  untilCaughtUp: true,
})) {
  await copy.append([batch], { txn: { appId: "copier", version: offset } });
}
