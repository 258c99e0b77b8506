import { type JsonObject, RowSet, readDeletionVector, writeDeletionVectors } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { add, HandMadeTable, type Line, metaData, pad, protocol, remove, rowsOf } from "./hand-made-table.js";

const seed = 20_240_229;

test("replay equals a map of live files, through any mix of commits, compactions and checkpoints", async () => {
  const action = fc.record({
    isAdd: fc.boolean(),
    path: fc.constantFrom(..."abcd"),
    vector: fc.constantFrom("", "x", "y"),
  });
  const commit = fc.record({
    actions: fc.array(action, { maxLength: 4 }),
    checkpoint: fc.constantFrom(false, false, false, true),
    compactsBack: fc.nat(3),
  });
  const property = fc.asyncProperty(fc.array(commit, { minLength: 1, maxLength: 8 }), async (commits) => {
    const table = await HandMadeTable.of("id INT");
    let refreshed = await table.load();
    // The model: the newest line for each key, and the version that wrote it.
    const newest = new Map<string, { line: Line; version: number }>();
    const states: string[][] = [[]];
    for (const { actions, checkpoint, compactsBack } of commits) {
      const version = table.nextVersion;
      const lines = actions.map(({ isAdd, path, vector }) => {
        const deletionVector = vector
          ? { storageType: "u", pathOrInlineDv: vector, sizeInBytes: 1, cardinality: 1 }
          : null;
        const line = isAdd ? add(path, { size: version, deletionVector }) : remove(path, { deletionVector });
        newest.set(path + vector, { line, version });
        return line;
      });
      await table.commit(...lines);
      const since = (first: number) =>
        [...newest.values()].filter((entry) => entry.version >= first).map(({ line }) => line);
      const first = version - compactsBack;
      if (checkpoint) await table.checkpoint(version, [protocol(), metaData("id INT"), ...since(0)]);
      if (first > 0 && first < version) await table.put(`${pad(first)}.${pad(version)}.compacted.json`, since(first));
      states.push([...newest].flatMap(([key, entry]) => (entry.line.add ? `${key}@${entry.version}` : [])).sort());
      if (compactsBack > 0) refreshed = await refreshed.refresh();
    }
    for (const snapshot of [refreshed, ...(await Promise.all(states.map((_, version) => table.load({ version }))))]) {
      const files = await collect(snapshot.scan().files());
      const keys = files.map(
        ({ path, deletionVector, size }) => `${path}${deletionVector?.pathOrInlineDv ?? ""}@${size}`,
      );
      expect(keys.sort()).toEqual(states[snapshot.version]);
    }
  });
  await fc.assert(property, { seed, numRuns: 25 });
});

/** Each column's values in ascending order, and how a writer such as Spark records a bound. */
const COLUMNS: Record<
  string,
  { values: (string | number)[]; literal: (value: string | number) => string; bound?: (text: string) => string }
> = {
  n: { values: [-5, 0, 1, 2, 9], literal: String },
  d: { values: [Number.NEGATIVE_INFINITY, -1.5, 0, 2.5, Number.NaN], literal: (value) => `CAST('${value}' AS DOUBLE)` },
  s: {
    values: ["", "a", "abc", "abd", "b", "～", "😀"],
    literal: (value) => `'${value}'`,
    bound: (text) => [...text].slice(0, 2).join(""),
  },
  t: {
    values: [
      "1969-12-31T23:59:59.999500Z",
      "2024-01-01T00:00:00.000000Z",
      "2024-01-01T00:00:00.000500Z",
      "2024-01-01T00:00:00.001000Z",
    ],
    literal: (value) => `TIMESTAMP '${value}'`,
    bound: (text) => `${text.slice(0, -4)}Z`,
  },
};
const DATA_COLUMNS = "id INT, n INT, d DOUBLE, s STRING, t TIMESTAMP";

/** A row as the position of each column's value; -1 is null. */
type Ranks = Record<string, number>;

function statisticsOf(rows: Ranks[], known: string[]): JsonObject {
  const each = (summarize: (name: string, ranks: number[]) => string | number | null) =>
    Object.fromEntries(
      known.map((name) => [
        name,
        summarize(
          name,
          rows.map((row) => row[name]).filter((rank) => rank >= 0),
        ),
      ]),
    );
  const bound = (pick: (...ranks: number[]) => number) => (name: string, ranks: number[]) => {
    const value = COLUMNS[name].values[pick(...ranks)] ?? null;
    if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
    return value === null ? null : (COLUMNS[name].bound?.(value) ?? value);
  };
  const nullCount = each((_, ranks) => rows.length - ranks.length);
  return { numRecords: rows.length, minValues: each(bound(Math.min)), maxValues: each(bound(Math.max)), nullCount };
}

const { predicate } = fc.letrec<{ predicate: string }>((tie) => {
  const leaves = Object.entries({ ...COLUMNS, p: COLUMNS.n }).flatMap(([name, { values, literal }]) => {
    const value = fc.constantFrom(...values.map(literal), "NULL");
    return [
      fc
        .tuple(fc.constantFrom("=", "!=", "<", "<=", ">", ">=", "<=>"), value)
        .map(([operator, text]) => `${name} ${operator} ${text}`),
      fc.array(value, { minLength: 1, maxLength: 3 }).map((list) => `${name} IN (${list})`),
    ];
  });
  const others = fc.constantFrom(
    "n IS NULL",
    "s IS NULL",
    "p IS NULL",
    "s LIKE 'ab%'",
    "s LIKE 'a_c'",
    "n + 1 = 2",
    "n = p",
    "n > 0.5",
    "n < 1.5D",
  );
  return {
    predicate: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.oneof(...leaves, others),
      tie("predicate").map((operand) => `NOT (${operand})`),
      fc.tuple(tie("predicate"), fc.constantFrom("AND", "OR"), tie("predicate")).map((parts) => `(${parts.join(" ")})`),
    ),
  };
});

test("a scan with skipping gives the rows of a scan without", async () => {
  const row = fc.record(
    Object.fromEntries(
      Object.entries(COLUMNS).map(([name, { values }]) => [name, fc.integer({ min: -1, max: values.length - 1 })]),
    ),
  );
  const file = fc.record({
    rows: fc.array(row, { minLength: 1, maxLength: 3 }),
    p: fc.constantFrom("0", "2", null),
    known: fc.subarray(Object.keys(COLUMNS), { minLength: 2 }),
  });
  const table = new HandMadeTable();
  const files = fc.sample(file, { seed, numRuns: 8 }).map(({ rows, p, known }, index) => {
    const plain = rows.map((ranks, at) => ({
      id: index * 10 + at,
      ...Object.fromEntries(Object.entries(ranks).map(([name, rank]) => [name, COLUMNS[name].values[rank] ?? null])),
    }));
    return table.data(`f${index}`, DATA_COLUMNS, plain, { partitionValues: { p }, stats: statisticsOf(rows, known) });
  });
  await table.commit(protocol(), metaData(`${DATA_COLUMNS}, p INT`, ["p"]), ...(await Promise.all(files)));
  const snapshot = await table.load();
  let skipped = 0;
  const property = fc.asyncProperty(predicate, async (where) => {
    const scan = snapshot.scan({ columns: ["id"], where });
    expect(await rowsOf(scan)).toEqual(await rowsOf(snapshot.scan({ columns: ["id"], where, skipping: false })));
    skipped += scan.metrics.filesSkippedByStatistics;
  });
  await fc.assert(property, { seed, numRuns: Number(process.env.DELTA_TEST_RUNS ?? 80) });
  expect(skipped).toBeGreaterThan(50);
});

test("a set of rows survives a deletion vector, in all three kinds of container", async () => {
  const run = fc.record({
    start: fc.constantFrom(0, 65_000, 131_072, 300_000, 2 ** 32 - 3),
    length: fc.constantFrom(1, 40, 5000),
    step: fc.constantFrom(1, 3),
  });
  const positions = fc
    .array(run, { maxLength: 4 })
    .map(
      (runs) =>
        new Set(runs.flatMap(({ start, length, step }) => Array.from({ length }, (_, index) => start + index * step))),
    );
  const { engine, url } = new HandMadeTable();
  const sorted = (values: Iterable<number>) => [...values].sort((a, b) => a - b).join();
  const property = fc.asyncProperty(positions, positions, async (a, b) => {
    const { descriptors } = await writeDeletionVectors(engine, url, [RowSet.of(a), RowSet.of(b)]);
    const [first, second] = await Promise.all(
      descriptors.map((descriptor) => readDeletionVector(engine, url, descriptor)),
    );
    expect([...first.union(second)].join()).toBe(sorted(new Set([...a, ...b])));
    expect([...first.difference(second)].join()).toBe(sorted([...a].filter((position) => !b.has(position))));
  });
  await fc.assert(property, { seed, numRuns: 25 });
});
