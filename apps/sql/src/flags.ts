import { readFileSync } from "node:fs";
import { OUTPUT_FORMATS, type OutputFormat } from "@delta-kernel/ingest/output";
import { Command, InvalidArgumentError, Option } from "commander";

/** The command line. */
export interface Flags {
  readonly catalog?: string;
  readonly command?: string;
  readonly file?: string;
  readonly format?: OutputFormat;
  readonly output?: string;
  readonly escapeFormulas?: boolean;
  readonly timing?: boolean;
  readonly storage?: Readonly<Record<string, string>>;
  readonly allowLocation?: readonly string[];
}

const ABOUT = `
Without -c or -f it is a shell, or runs what is piped into it.
Exit status: 0 done, 1 failed, 2 wrong usage, 3 lost to a concurrent writer.

Examples:
  deltasql -c 'CREATE TABLE orders AS SELECT * FROM csv.\`orders.csv\`'
  deltasql -c 'SELECT count(*) FROM delta.\`./events\` VERSION AS OF 3' --format csv
  deltasql --catalog ./catalog -f nightly.sql`;

/** Parses the arguments. It throws a `CommanderError` after printing help or a complaint. */
export function parseFlags(args: readonly string[], complain: (message: string) => void): Flags {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  return (
    new Command("deltasql")
      .description("Runs SQL over Delta Lake tables and files.")
      .option("--catalog <dir>", "the catalog's folder (default: $DELTA_CATALOG, or ~/.delta-kernel/catalog)")
      .addOption(
        new Option("-c, --command <sql>", "run these statements (repeatable)").argParser(joined).conflicts("file"),
      )
      .option("-f, --file <file>", "run this script; - is standard input")
      .addOption(new Option("--format <format>", "how to print rows (default: table)").choices(OUTPUT_FORMATS))
      .option("--output <file>", "write the last statement's rows to this file")
      .option("--escape-formulas", "in CSV, keep spreadsheets from running cells as formulas")
      .option("--timing", "print each statement's time")
      .option("--storage <k=v>", "a store setting, named as its environment variable (repeatable)", pairs)
      .option(
        "--allow-location <url>",
        "let a log point at this other bucket or host (repeatable)",
        (url, urls: string[] = []) => [...urls, url],
      )
      .version(version)
      .addHelpText("after", ABOUT)
      // The complaint about a malformed value would otherwise repeat it, and it may be a secret.
      .configureOutput({
        outputError: (text) =>
          complain(
            text
              .replace(/^error: /, "")
              .replace(/(?<=--storage <k=v>' argument) '.*'/s, "")
              .trimEnd(),
          ),
      })
      .showHelpAfterError("Run deltasql --help to see the flags.")
      .exitOverride()
      .parse(args, { from: "user" })
      .opts()
  );
}

function joined(sql: string, before: string | undefined): string {
  return before === undefined ? sql : `${before}\n;${sql}`;
}

function pairs(text: string, before: Flags["storage"]): Flags["storage"] {
  const [key, value] = text.split(/=(.*)/s);
  if (key === "" || value === undefined) throw new InvalidArgumentError("Write it as key=value.");
  return { ...before, [key]: value };
}
