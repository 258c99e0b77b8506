import { beforeAll, expect, test, vi } from "vitest";
import { type Run, simulate } from "./simulate.js";

/** One seed or a range, as in `DELTA_SEEDS=1-10000`. */
const [FIRST, LAST = FIRST] = (process.env.DELTA_SEEDS ?? "1-200").split("-").map(Number);

const HARD_CASES = ["change: failed", "change: unknown", "checkpoint", "data file deleted", "log file expired"];

// Loading code takes real time, during which the virtual clock would run on. These runs load all of it.
beforeAll(async () => {
  // The engine yields to the event loop by the real time that it has spent, which would reorder a run's steps.
  vi.useFakeTimers({ toFake: ["performance"] });
  for (let seed = -12; seed < 0; seed++) await simulate(seed);
  return () => vi.useRealTimers();
});

test("no acknowledged commit is lost, none is applied twice, and no reader sees part of one", {
  timeout: 0,
}, async () => {
  const violations: string[] = [];
  const totals = new Map<string, number>();
  for (let seed = FIRST; seed <= LAST; seed++) {
    const run = await simulate(seed);
    violations.push(...run.violations.map((violation) => `seed ${seed}: ${violation}`));
    for (const event of eventsOf(run)) totals.set(event, (totals.get(event) ?? 0) + 1);
    if (seed % 500 === 0) console.log(`Up to seed ${seed}: ${violations.length} violations`, violations.slice(0, 3));
  }
  console.log(`Seeds ${FIRST} to ${LAST}:`, Object.fromEntries([...totals].sort()));
  expect(violations).toEqual([]);
  // A long run must have met the hard cases, or its success says nothing about them.
  if (LAST - FIRST >= 100) expect([...totals.keys()]).toEqual(expect.arrayContaining(HARD_CASES));
  expect(totals.get("read")).toBeGreaterThan(LAST - FIRST);
  expect(totals.get("change: acknowledged")).toBeGreaterThan(LAST - FIRST);
});

test("a seed always gives the same run", async () => {
  for (const seed of [1, 2, 3]) expect(await simulate(seed)).toEqual(await simulate(seed));
});

test("a store that ignores the condition on puts is caught losing commits", async () => {
  const violations: string[] = [];
  for (let seed = 1; seed <= 10; seed++)
    violations.push(...(await simulate(seed, { honoursConditions: false })).violations);
  expect(violations).toContainEqual(expect.stringMatching(/was acknowledged as \d+, and lost/));
});

function eventsOf({ history, faults, upkeep }: Run): string[] {
  return [
    ...history.changes.map(({ outcome }) => `change: ${typeof outcome === "number" ? "acknowledged" : outcome}`),
    ...history.reads.map(() => "read"),
    ...faults.map((fault) => `fault: ${fault}`),
    ...upkeep,
  ];
}
