// Writes the pages that follow from the code. With --check it writes nothing, and fails if one is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { ERROR_CODES, FEATURES } from "../packages/kernel/dist/index.js";

const NOTE = "<!-- Written by `npm run generate`. -->";
const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const code = (text) => (text ? `\`${text}\`` : "");

const features = `# Table features

${NOTE}

A table that needs a feature which is not supported, or one that is not listed here, is refused by that feature's name. An
unknown feature that binds only writers still lets a table be read. A new table gets the lowest protocol that its features
need. Tables with Iceberg or Hudi metadata (\`delta.universalFormat.enabledFormats\`) are not written, because a commit would
leave that metadata stale.

${table(
  ["Feature", "Read", "Write", "Binds", "Implied by (reader, writer)", "Switched on by"],
  Object.entries(FEATURES).map(([name, { reads, writes, binds, legacy, property }]) => [
    code(name),
    reads ? "yes" : "no",
    writes ? "yes" : "no",
    binds === "both" ? "readers and writers" : "writers",
    legacy ? `${legacy.reader}, ${legacy.writer}` : "",
    code(property),
  ]),
)}
`;

const errors = `# Error codes

${NOTE}

Every package throws \`DeltaError\`. Its \`code\` never changes; \`problem\` and \`remedy\` are for people, and \`details\` holds
facts such as the \`file\`, \`line\` or \`column\`. An aborted call rejects with its signal's reason. A change that fails has
committed nothing, unless the code is \`COMMIT_OUTCOME_UNKNOWN\`.

\`\`\`ts
import { DeltaTable, isDeltaError } from "@delta-kernel/table";

try {
  await DeltaTable.open("./nowhere");
} catch (error) {
  if (!isDeltaError(error, "TABLE_NOT_FOUND")) throw error;
}
\`\`\`

${table(
  ["Code", "Meaning"],
  Object.keys(ERROR_CODES)
    .sort()
    .map((name) => [code(name), ERROR_CODES[name]]),
)}
`;

for (const [name, text] of Object.entries({ "features.md": features, "errors.md": errors })) {
  const page = new URL(`../docs/${name}`, import.meta.url);
  if (!process.argv.includes("--check")) writeFileSync(page, text);
  else if (readFileSync(page, "utf8") !== text) {
    console.error(`docs/${name} is out of date. Run npm run generate.`);
    process.exitCode = 1;
  }
}
