import { SAMPLE, SAMPLE_SQL } from "../../support/expressions/sample.js";
import { PeerError, spark } from "../../support/peers/index.js";

/** An expression's type and each row's value as text, `undefined` where the row fails; or why Spark refuses it. */
export type SparkOutcome =
  { readonly type: string; readonly cells: readonly (string | null | undefined)[] } | { readonly refused: string };

const EXPRESSIONS_PER_QUERY = 60;
const names = SAMPLE.schema.fields.map(({ name }) => name).join(", ");

/** The sample as a `FROM` item. */
export const SAMPLE_RELATION = `VALUES ${SAMPLE_SQL.map((row) => `(${row.join(", ")})`).join(", ")} AS sample(${names})`;

/** `try_add` on a date gives null for any failure within its operands, so one query tells every failing row. */
function probe(text: string): string {
  const value = `CAST((${text}) AS STRING)`;
  const succeeds = `try_add(DATE '1970-01-01', coalesce(length(${value}), 0)) IS NOT NULL`;
  return `array(typeof((${text})), string(${succeeds}), if(${succeeds}, ${value}, NULL))`;
}

async function ask(texts: readonly string[]): Promise<SparkOutcome[]> {
  try {
    const probes = texts.map((text, index) => `${probe(text)} AS e${index}`);
    const rows = await spark().rows(`SELECT ${probes.join(", ")} FROM ${SAMPLE_RELATION}`);
    return texts.map((_, index) => {
      const answers = rows.map((row) => row[`e${index}`] as [type: string, succeeded: string, value: string | null]);
      return {
        type: answers[0][0],
        cells: answers.map(([, succeeded, value]) => (succeeded === "true" ? value : undefined)),
      };
    });
  } catch (error) {
    if (!(error instanceof PeerError)) throw error;
    if (texts.length === 1) return [{ refused: error.message.slice(0, 200) }];
    const half = texts.length >> 1;
    return [...(await ask(texts.slice(0, half))), ...(await ask(texts.slice(half)))];
  }
}

/** What Spark gives for each expression on the sample. */
export async function sparkOutcomes(texts: readonly string[]): Promise<SparkOutcome[]> {
  const outcomes: SparkOutcome[] = [];
  for (let start = 0; start < texts.length; start += EXPRESSIONS_PER_QUERY) {
    outcomes.push(...(await ask(texts.slice(start, start + EXPRESSIONS_PER_QUERY))));
  }
  return outcomes;
}
