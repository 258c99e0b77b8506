import { messageOf } from "@delta-kernel/kernel";

/** One rule of a contract. Hand it to any test runner: `test(name, run)`. */
export interface ConformanceCase {
  readonly name: string;
  /** Rejects if the rule is broken. */
  run(): Promise<void>;
}

/** The outcome of a suite in which every case passed. */
export interface ConformanceReport {
  readonly passed: readonly string[];
}

/** A rule's name, and its check. */
export type Rules<Subject> = Readonly<Record<string, (subject: Subject) => Promise<void>>>;

export function casesOf<Subject>(rules: Rules<Subject>, prepare: () => Subject | Promise<Subject>): ConformanceCase[] {
  return Object.entries(rules).map(([name, check]) => ({ name, run: async () => check(await prepare()) }));
}

export async function runCases(cases: readonly ConformanceCase[]): Promise<ConformanceReport> {
  const failures: Error[] = [];
  for (const { name, run } of cases) {
    await run().catch((cause: unknown) => failures.push(new Error(`${name}: ${messageOf(cause)}`, { cause })));
  }
  if (failures.length === 0) return { passed: cases.map(({ name }) => name) };
  const lines = failures.map(({ message }) => `\n- ${message}`).join("");
  throw new AggregateError(failures, `${failures.length} of ${cases.length} conformance cases failed:${lines}`);
}
