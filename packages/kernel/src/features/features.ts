import type { Protocol } from "../actions/actions.js";

/** What the protocol says of a table feature, and what this library does with it. */
export interface FeatureRule {
  /** Who must know the feature: writers alone, or readers as well. */
  readonly binds: "writers" | "both";
  /** The protocol versions that imply it without a list of features. */
  readonly legacy?: { readonly reader: number; readonly writer: number };
  /** Whether tables with it can be read. */
  readonly reads: boolean;
  /** Whether tables with it can be written. */
  readonly writes: boolean;
  /** The features that must be supported with it. */
  readonly needs?: readonly string[];
  /** The boolean table property that switches it on. */
  readonly property?: string;
}

const WRITERS = { binds: "writers", reads: true, writes: true } as const;
const BOTH = { binds: "both", reads: true, writes: true } as const;
const READ_ONLY = { binds: "writers", reads: true, writes: false } as const;
const REFUSED = { binds: "both", reads: false, writes: false } as const;

const RULES = {
  appendOnly: { ...WRITERS, legacy: { reader: 1, writer: 2 }, property: "delta.appendOnly" },
  invariants: { ...WRITERS, legacy: { reader: 1, writer: 2 } },
  checkConstraints: { ...WRITERS, legacy: { reader: 1, writer: 3 } },
  changeDataFeed: { ...WRITERS, legacy: { reader: 1, writer: 4 }, property: "delta.enableChangeDataFeed" },
  generatedColumns: { ...WRITERS, legacy: { reader: 1, writer: 4 } },
  columnMapping: { ...BOTH, legacy: { reader: 2, writer: 5 } },
  identityColumns: { ...WRITERS, legacy: { reader: 1, writer: 6 } },
  allowColumnDefaults: WRITERS,
  deletionVectors: { ...BOTH, property: "delta.enableDeletionVectors" },
  timestampNtz: BOTH,
  typeWidening: { ...BOTH, property: "delta.enableTypeWidening" },
  "typeWidening-preview": BOTH,
  variantType: BOTH,
  "variantType-preview": BOTH,
  variantShredding: { ...BOTH, property: "delta.enableVariantShredding", needs: ["variantType"] },
  "variantShredding-preview": BOTH,
  domainMetadata: WRITERS,
  rowTracking: { ...WRITERS, property: "delta.enableRowTracking", needs: ["domainMetadata"] },
  clustering: { ...WRITERS, needs: ["domainMetadata"] },
  inCommitTimestamp: { ...WRITERS, property: "delta.enableInCommitTimestamps" },
  v2Checkpoint: BOTH,
  vacuumProtocolCheck: BOTH,
  checkpointProtection: WRITERS,
  materializePartitionColumns: { ...WRITERS, property: "delta.enableMaterializePartitionColumnsFeature" },
  icebergCompatV1: { ...WRITERS, property: "delta.enableIcebergCompatV1", needs: ["columnMapping"] },
  icebergCompatV2: { ...WRITERS, property: "delta.enableIcebergCompatV2", needs: ["columnMapping"] },
  icebergCompatV3: READ_ONLY,
  icebergWriterCompatV1: READ_ONLY,
  collations: READ_ONLY,
  "collations-preview": READ_ONLY,
  columnMappingUsageTracking: READ_ONLY,
  catalogManaged: REFUSED,
  "catalogOwned-preview": REFUSED,
  adaptiveMetadata: REFUSED,
  timestampNanos: REFUSED,
} as const satisfies Record<string, FeatureRule>;

/** The name of a table feature that this library knows. */
export type FeatureName = keyof typeof RULES;

/** Every known table feature. The checks of readers and writers follow this table. */
export const FEATURES: Readonly<Record<FeatureName, FeatureRule>> = RULES;

/** The reader version from which a protocol lists its reader features. */
export const FEATURES_READER_VERSION = 3;
/** The writer version from which a protocol lists its writer features. */
export const FEATURES_WRITER_VERSION = 7;

/** The rule of a feature that the log names, or `undefined` for an unknown one. */
export function featureRule(name: string): FeatureRule | undefined {
  return Object.hasOwn(FEATURES, name) ? FEATURES[name as FeatureName] : undefined;
}

/**
 * Whether a protocol lists a feature, under its name or its `-preview` name, or has legacy versions that imply it.
 * A supported feature may still be switched off by its property.
 */
export function supportsFeature(protocol: Protocol, name: FeatureName): boolean {
  const lists = (names: readonly string[] = []): boolean => names.includes(name) || names.includes(`${name}-preview`);
  if (lists(protocol.readerFeatures) || lists(protocol.writerFeatures)) return true;
  const { legacy } = FEATURES[name];
  return (
    legacy !== undefined &&
    protocol.minWriterVersion < FEATURES_WRITER_VERSION &&
    protocol.minWriterVersion >= legacy.writer &&
    protocol.minReaderVersion >= legacy.reader
  );
}
