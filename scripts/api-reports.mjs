// Writes a report of each entry point's exports to api/, so that a change of the public surface shows in review.
// With --check it writes nothing, and fails if a report is out of date.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publishedPackages, ROOT } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "api-"));
const silent = { logLevel: "none" };
const entries = publishedPackages().flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([path, target]) => target.types && path !== "./internal")
    .map(([path, { types }]) => ({
      report: name + path.slice(1).replace("/", "."),
      folder,
      types: join(folder, types),
    })),
);

const configs = entries.map(({ report, folder, types }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            module: "nodenext",
            target: "es2023",
            strict: true,
            skipLibCheck: true,
            types: ["node"],
            typeRoots: [join(ROOT, "node_modules/@types")],
          },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: join(ROOT, "api"),
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: silent },
        tsdocMessageReporting: { default: silent },
        compilerMessageReporting: { default: { logLevel: "error" } },
      },
    },
  }),
);

mkdirSync(join(ROOT, "api"), { recursive: true });
// One compiler for all entry points takes a fraction of the time.
const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: entries.map(({ types }) => types) });
const check = process.argv.includes("--check");
for (const [index, config] of configs.entries()) {
  const messageCallback = (message) => {
    message.handled = message.category === "console";
  };
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: !check,
    compilerState,
    messageCallback,
  });
  if (check && apiReportChanged)
    console.error(`api/${entries[index].report}.api.md is out of date. Run npm run generate.`);
  if (errorCount > 0 || (check && apiReportChanged)) process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
