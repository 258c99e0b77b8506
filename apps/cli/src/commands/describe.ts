import { escapeControls } from "@delta-kernel/ingest/output";
import { typeToJson } from "@delta-kernel/kernel";
import { printColumnDefinition, printColumnPath } from "@delta-kernel/kernel/expressions";
import { stringifyJson } from "@delta-kernel/kernel/toolkit";
import type { TableDescription } from "@delta-kernel/table";
import type { CommandSpec } from "../command.js";
import { AT, type AtFlags, JSON_FLAG } from "../flags/reading.js";

export const describe: CommandSpec<AtFlags & { readonly json?: boolean }> = {
  usage: "describe <table>",
  summary: "show the schema, protocol, properties and size",
  options: [...AT, JSON_FLAG],
  examples: ["describe ./orders", "describe ./orders --timestamp 2024-01-31T12:00:00Z --json"],
  async run(session, [location], flags) {
    const facts = await (await session.open(location, flags)).describe(session.operation);
    await session.terminal.print(
      flags.json ? stringifyJson({ ...facts, schema: typeToJson(facts.schema) }) : asText(facts),
    );
  },
};

function asText(facts: TableDescription): string {
  const { protocol } = facts;
  const entries: [string, readonly (string | undefined)[]][] = [
    ["Location", [facts.location]],
    ["Name", [facts.name]],
    ["Description", [facts.description]],
    ["Version", [String(facts.version)]],
    ["Files", [`${facts.numFiles} (${facts.sizeInBytes} bytes)`]],
    ["Protocol", [`reader ${protocol.minReaderVersion}, writer ${protocol.minWriterVersion}`]],
    ["Features", [protocol.writerFeatures?.join(", ")]],
    ["Partitioned by", [facts.partitionColumns.join(", ")]],
    ["Clustered by", [facts.clusteringColumns.map(printColumnPath).join(", ")]],
    ["Columns", facts.schema.fields.map(printColumnDefinition)],
    ["Properties", Object.entries(facts.properties).map(([key, value]) => `${key} = ${value}`)],
  ];
  const lines = entries.flatMap(([label, values]) =>
    values.map((value, index) => value && (index === 0 ? label : "").padEnd(16) + escapeControls(value)),
  );
  return lines.filter(Boolean).join("\n");
}
