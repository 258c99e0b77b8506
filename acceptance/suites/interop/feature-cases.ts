import type { FeatureName } from "@delta-kernel/kernel";
import type { CanonicalRow } from "../../support/peers/index.js";

/** A table with several features at once, which costs Spark no more time than a table with one. */
export interface FeatureCase {
  readonly title: string;
  /** The features that its protocol must have. */
  readonly features: readonly FeatureName[];
  /** Its columns beside `id`, `name` and `part`. */
  readonly columns: string;
  readonly partitionBy?: readonly string[];
  readonly clusterBy?: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
  /** A clause of `ALTER TABLE`, applied after the first rows. */
  readonly alteration?: string;
  /** The values that a writer gives for those columns, as plain values and as SQL. */
  given(id: number): Readonly<Record<string, readonly [value: unknown, sql: string]>>;
  /** What the columns then hold. */
  expected(id: number): CanonicalRow;
  /** A condition on them that selects the row with the id 5 alone. */
  readonly fifth: string;
}

const ICEBERG = {
  columns: "s STRUCT<n: BIGINT>",
  partitionBy: ["part"],
  given: (id: number) => ({ s: [{ n: id }, `named_struct('n', ${id})`] }) as const,
  expected: (id: number) => ({ s: { n: id } }),
  fifth: "s.n = 5",
};

export const FEATURE_CASES: readonly FeatureCase[] = [
  {
    title: "rules on rows",
    features: [
      "appendOnly",
      "invariants",
      "checkConstraints",
      "generatedColumns",
      "identityColumns",
      "allowColumnDefaults",
    ],
    columns: `code VARCHAR(3) NOT NULL, fixed CHAR(3), state STRING DEFAULT 'new',
      serial BIGINT GENERATED ALWAYS AS IDENTITY (START WITH 10 INCREMENT BY 10), twice INT GENERATED ALWAYS AS (id * 2)`,
    properties: { "delta.appendOnly": "true", "delta.feature.allowColumnDefaults": "supported" },
    alteration: "ADD CONSTRAINT positive CHECK (id > 0 AND fixed = 'f')",
    given: (id) => ({ code: [`éé${id}`, `'éé${id}'`], fixed: ["f", "'f'"] }),
    expected: (id) => ({ code: `éé${id}`, fixed: "f  ", state: "new", serial: id * 10, twice: id * 2 }),
    fifth: "serial = 50 AND twice = 10 AND code = 'éé5' AND fixed = 'f'",
  },
  {
    title: "mapping by name, deletion vectors and a modern log",
    features: [
      "columnMapping",
      "deletionVectors",
      "changeDataFeed",
      "inCommitTimestamp",
      "v2Checkpoint",
      "vacuumProtocolCheck",
    ],
    columns: "`a b;c` STRUCT<`x.y`: INT>, `(p)` STRING",
    partitionBy: ["(p)", "part"],
    properties: {
      "delta.columnMapping.mode": "name",
      "delta.enableDeletionVectors": "true",
      "delta.enableChangeDataFeed": "true",
      "delta.enableInCommitTimestamps": "true",
      "delta.checkpointPolicy": "v2",
      "delta.feature.vacuumProtocolCheck": "supported",
    },
    given: (id) => ({ "a b;c": [{ "x.y": id }, `named_struct('x.y', ${id})`], "(p)": ["a=b", "'a=b'"] }),
    expected: (id) => ({ "a b;c": { "x.y": id }, "(p)": "a=b" }),
    fifth: "`a b;c`.`x.y` = 5 AND `(p)` = 'a=b'",
  },
  {
    title: "mapping by id, row tracking, clustering and type widening",
    features: ["columnMapping", "rowTracking", "domainMetadata", "clustering", "typeWidening", "timestampNtz"],
    columns: "amount SMALLINT, since DATE",
    clusterBy: ["name", "id"],
    properties: {
      "delta.columnMapping.mode": "id",
      "delta.enableRowTracking": "true",
      "delta.enableTypeWidening": "true",
      "delta.feature.timestampNtz": "supported",
    },
    alteration: "ALTER COLUMN amount TYPE DECIMAL(12,2), since TYPE TIMESTAMP_NTZ",
    given: (id) => ({ amount: [id, String(id)], since: [`2024-01-0${id}`, `DATE '2024-01-0${id}'`] }),
    expected: (id) => ({ amount: `${id}.00`, since: `2024-01-0${id}T00:00:00.000000` }),
    fifth: "amount = 5 AND since = TIMESTAMP_NTZ '2024-01-05 00:00:00'",
  },
  {
    title: "shredded variants and partition columns in files",
    features: ["variantType", "variantShredding", "materializePartitionColumns", "checkpointProtection"],
    columns: "v VARIANT",
    partitionBy: ["part"],
    properties: {
      "delta.enableVariantShredding": "true",
      "delta.feature.materializePartitionColumns": "supported",
      "delta.feature.checkpointProtection": "supported",
    },
    given: (id) => ({ v: [{ n: id }, `parse_json('{"n":${id}}')`] }),
    expected: (id) => ({ v: `{"n":${id}}` }),
    fifth: "variant_get(v, '$.n', 'int') = 5",
  },
  {
    ...ICEBERG,
    title: "Iceberg compatibility 1",
    features: ["icebergCompatV1"],
    properties: { "delta.enableIcebergCompatV1": "true" },
  },
  {
    ...ICEBERG,
    title: "Iceberg compatibility 2",
    features: ["icebergCompatV2"],
    columns: `${ICEBERG.columns}, m MAP<INT, ARRAY<INT>>`,
    properties: { "delta.enableIcebergCompatV2": "true" },
    given: (id) => ({ ...ICEBERG.given(id), m: [new Map([[id, [id]]]), `map(${id}, array(${id}))`] }),
    expected: (id) => ({ ...ICEBERG.expected(id), m: [[id, [id]]] }),
  },
];
