import type { Canonical, CanonicalRow } from "../../support/peers/index.js";

/** A value as peers report it, as Spark SQL spells it, and as a plain row gives it to us. */
interface Sample {
  readonly value: Canonical;
  readonly sql: string;
  readonly input: unknown;
}

/** A column with its lowest value, its highest, and two awkward ones between them. */
export interface ExtremeColumn {
  readonly name: string;
  readonly type: string;
  readonly samples: readonly Sample[];
}

const hex = (text: string): string => Buffer.from(text).toString("hex");

function scalars(name: string, type: string, ...values: (boolean | number | bigint | string)[]): ExtremeColumn {
  const text = (value: unknown): string => (Object.is(value, -0) ? "-0.0" : String(value));
  const sql = (value: unknown): string => `CAST(CAST(X'${hex(text(value))}' AS STRING) AS ${type})`;
  return { name, type, samples: values.map((value) => ({ value, sql: sql(value), input: value })) };
}

function binaries(name: string, ...digits: string[]): ExtremeColumn {
  const sample = (bytes: string): Sample => ({
    value: `0x${bytes}`,
    sql: `X'${bytes}'`,
    input: Buffer.from(bytes, "hex"),
  });
  return { name, type: "BINARY", samples: digits.map(sample) };
}

function nested(
  name: string,
  type: string,
  ...samples: [sql: string, value: Canonical, input?: unknown][]
): ExtremeColumn {
  const sample = ([sql, value, input = value]: (typeof samples)[number]): Sample => ({
    value,
    sql: `CAST(${sql} AS ${type})`,
    input,
  });
  return { name, type, samples: samples.map(sample) };
}

const NINES = "9".repeat(38);
const MAX_FLOAT = 3.4028234663852886e38;
const TIMES = [
  "0001-01-01T00:00:00.000000",
  "9999-12-31T23:59:59.999999",
  "1969-12-31T23:59:59.999500",
  "2024-02-29T12:00:00.000501",
];

/** The types that statistics have bounds for. */
export const BOUNDED_COLUMNS: readonly ExtremeColumn[] = [
  scalars("tiny", "TINYINT", -128, 127, -1, 0),
  scalars("small", "SMALLINT", -32768, 32767, -1, 0),
  scalars("medium", "INT", -(2 ** 31), 2 ** 31 - 1, -1, 0),
  scalars("big", "BIGINT", -(2n ** 63n), 2n ** 63n - 1n, -(2n ** 53n) - 1n, 2n ** 53n + 1n),
  scalars("single", "FLOAT", -MAX_FLOAT, MAX_FLOAT, 2 ** -149, Math.fround(0.1)),
  scalars("dual", "DOUBLE", -Number.MAX_VALUE, Number.MAX_VALUE, Number.MIN_VALUE, 0.1 + 0.2),
  scalars("narrow", "DECIMAL(9,2)", "-9999999.99", "9999999.99", "-0.01", "1.50"),
  scalars("middling", "DECIMAL(18,0)", `-${NINES.slice(20)}`, NINES.slice(20), "0", "9007199254740993"),
  scalars("wide", "DECIMAL(38,0)", `-${NINES}`, NINES, "-18446744073709551616", "18446744073709551615"),
  scalars("fine", "DECIMAL(38,38)", `-0.${NINES}`, `0.${NINES}`, `0.${"0".repeat(37)}1`, `0.1${"0".repeat(36)}1`),
  scalars(
    "words",
    "STRING",
    "\u0001 \"a/b%c=d:e#f?\\'\n",
    `${"\u{10ffff}".repeat(33)}z`,
    `${"x".repeat(31)}😀😀é`,
    "\uff5e+",
  ),
  scalars("day", "DATE", "0001-01-01", "9999-12-31", "1582-10-04", "1969-12-31"),
  scalars("instant", "TIMESTAMP", ...TIMES.map((time) => `${time}Z`)),
  scalars("clock", "TIMESTAMP_NTZ", ...TIMES),
];

/** Every type that a table can be partitioned by. Partition values are text, so these bytes are valid UTF-8. */
export const PARTITION_COLUMNS: readonly ExtremeColumn[] = [
  ...BOUNDED_COLUMNS,
  scalars("flag", "BOOLEAN", false, true, false, true),
  scalars("odd_single", "FLOAT", Number.NEGATIVE_INFINITY, Number.NaN, -0, Number.POSITIVE_INFINITY),
  scalars("odd_dual", "DOUBLE", Number.NEGATIVE_INFINITY, Number.NaN, -0, Number.POSITIVE_INFINITY),
  binaries("letters", "01", "f09f9880", "2f25", "41"),
];

/** Every type but variant, which has no equality. */
export const ALL_COLUMNS: readonly ExtremeColumn[] = [
  ...PARTITION_COLUMNS,
  scalars("blank", "STRING", "", "😀", "\u0000", " "),
  binaries("bytes", "", "ff".repeat(40), "00", "80fe"),
  nested(
    "record",
    "STRUCT<n: BIGINT, deep: STRUCT<t: TIMESTAMP>>",
    ["struct(null, null)", { n: null, deep: null }],
    [`struct(${2n ** 63n - 1n}, struct(TIMESTAMP '${TIMES[1]}'))`, { n: 2n ** 63n - 1n, deep: { t: `${TIMES[1]}Z` } }],
    ["struct(1, struct(null))", { n: 1, deep: { t: null } }],
    ["struct(2, null)", { n: 2, deep: null }],
  ),
  nested(
    "list",
    "ARRAY<ARRAY<DECIMAL(20,1)>>",
    ["array()", []],
    ["array(array(1.5, null), null, array())", [["1.5", null], null, []]],
    ["array(null)", [null]],
    ["array(array(null))", [[null]]],
  ),
  nested(
    "lookup",
    "MAP<STRING, STRUCT<d: DATE>>",
    ["map()", [], new Map()],
    ["map('', struct(DATE '0001-01-01'))", [["", { d: "0001-01-01" }]], new Map([["", { d: "0001-01-01" }]])],
    ["map('a', null)", [["a", null]], new Map([["a", null]])],
    [
      "map('a', null, 'b', struct(null))",
      [
        ["a", null],
        ["b", { d: null }],
      ],
      new Map([
        ["a", null],
        ["b", { d: null }],
      ]),
    ],
  ),
];

/** The samples' positions, and one more for a row of nulls. */
export const SAMPLES = [0, 1, 2, 3, 4];

/** Rows of extreme values, each with a column `id` that tells its sample. */
export class Extremes {
  readonly columns: readonly ExtremeColumn[];

  constructor(columns: readonly ExtremeColumn[]) {
    this.columns = columns;
  }

  get schema(): string {
    return ["id INT", ...this.columns.map(({ name, type }) => `${name} ${type}`)].join(", ");
  }

  get names(): string[] {
    return this.columns.map(({ name }) => name);
  }

  expected(id: number): CanonicalRow {
    return { id, ...Object.fromEntries(this.columns.map(({ name, samples }) => [name, samples[id]?.value ?? null])) };
  }

  input(id: number): Record<string, unknown> {
    return { id, ...Object.fromEntries(this.columns.map(({ name, samples }) => [name, samples[id]?.input ?? null])) };
  }

  /** A query that gives every sample. */
  get query(): string {
    const row = (id: number): string =>
      this.columns.map(({ type, samples }) => samples[id]?.sql ?? `CAST(NULL AS ${type})`).join(", ");
    return `VALUES ${SAMPLES.map((id) => `(${id}, ${row(id)})`).join(", ")}`;
  }

  /** True for one sample. A wrong bound or null count in any one column makes a reader skip the sample's file. */
  condition(id: number): string {
    const comparable = this.columns.filter(({ type }) => !type.startsWith("MAP"));
    return comparable
      .map(({ name, samples }) => (id in samples ? `${name} = ${samples[id].sql}` : `${name} IS NULL`))
      .join(" AND ");
  }
}
