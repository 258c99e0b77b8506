import { escapeControls, type WriteRowsOptions, writeRows } from "@delta-kernel/ingest/output";
import { isDeltaError } from "@delta-kernel/kernel";
import type { SqlResult, SqlSession, SqlStatement } from "@delta-kernel/sql";
import { EXIT, isClosedPipe, type Reporter } from "./report.js";

/** How results are shown. The shell's commands change it. */
export interface Display extends WriteRowsOptions {
  timing?: boolean;
}

/** The last columns of EXPLAIN, SHOW CREATE TABLE and AS JSON, whose text a table would cut to one short line. */
const DOCUMENTS = ["explain_value", "createtab_stmt", "json_metadata"];

/** Runs scripts and prints their results. */
export class Runner {
  constructor(
    readonly session: SqlSession,
    readonly reporter: Reporter,
    public display: Display,
  ) {}

  /** Runs a script up to its first failure, which it reports. Gives the exit status. */
  async run(script: string, signal: AbortSignal, prefix: string): Promise<number> {
    let place = "";
    try {
      const statements = this.session.parse(script);
      for (const [index, statement] of statements.entries()) {
        place = statements.length > 1 ? `statement ${index + 1}, at line ${statement.line}: ` : "";
        await this.runOne(statement, signal, index === statements.length - 1);
      }
      return EXIT.done;
    } catch (error) {
      if (!signal.aborted || isDeltaError(error, "COMMIT_OUTCOME_UNKNOWN"))
        return this.reporter.failure(error, prefix + place);
      this.reporter.note(`${prefix}${place}interrupted.`);
      return EXIT.interrupted;
    }
  }

  private async runOne(statement: SqlStatement, signal: AbortSignal, isLast: boolean): Promise<void> {
    const started = performance.now();
    const result = await statement.run({ signal, onProgress: this.reporter.progress() });
    this.reporter.clearProgress();
    try {
      for (const notice of result.notices) this.reporter.note(notice);
      await this.show(result, isLast);
    } catch (error) {
      // Nobody reads the rows any more, but the statements after this one must still run.
      if (!isClosedPipe(error)) throw error;
    } finally {
      await result.close();
    }
    if (this.display.timing) this.reporter.note(`Time: ${((performance.now() - started) / 1000).toFixed(3)} s`);
  }

  /** A format for programs gets no sentences, and a file or a binary format gets one result: the last. */
  private async show(result: SqlResult, isLast: boolean): Promise<void> {
    const { format, output } = this.display;
    const isForPeople = output === undefined && (format ?? "table") === "table";
    const holdsOneResult = output !== undefined || format === "arrow" || format === "parquet";
    const { change, schema } = result;
    if (change !== undefined && isForPeople) await print(escapeControls(change.summary));
    else if (isForPeople && DOCUMENTS.includes(schema.fields.at(-1)?.name ?? "")) await printDocuments(result);
    else if (schema.fields.length > 0 && (isLast || (change === undefined && !holdsOneResult))) {
      await writeRows({ schema, batches: result.batches() }, this.display);
    } else for await (const _ of result.batches());
  }
}

async function printDocuments(result: SqlResult): Promise<void> {
  for (const row of await result.toArray()) {
    const lines = String(Object.values(row).at(-1)).trimEnd().split("\n");
    await print(lines.map(escapeControls).join("\n"));
  }
}

/** Prints a line, and rejects if the pipe is closed. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(`${text}\n`, (error) => (error ? reject(error) : resolve())),
  );
}
