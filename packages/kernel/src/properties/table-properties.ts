import type { Metadata, Protocol } from "../actions/actions.js";
import type { ParquetCompression } from "../engine/parquet-handler.js";
import { supportsFeature } from "../features/features.js";
import { CONSTRAINT_PREFIX, type PropertyKey, type PropertyValue, readProperty } from "./definitions.js";

const DAY = 86_400_000;

/**
 * Which concurrent commits a transaction tolerates.
 * - `Serializable`: none that added or removed files where it read.
 * - `WriteSerializable`: blind appends, as if they had come after it.
 * - `SnapshotIsolation`: any added files.
 */
export type IsolationLevel = "Serializable" | "WriteSerializable" | "SnapshotIsolation";

/**
 * A table's properties as typed values, with their defaults. A feature counts as on only if the protocol has it too.
 * Each is parsed when asked for, so a malformed one fails only the work that needs it, with `INVALID_PROPERTY`.
 */
export class TableProperties {
  readonly #metadata: Metadata;
  readonly #protocol: Protocol;

  /** @internal */
  constructor(metadata: Metadata, protocol: Protocol) {
    this.#metadata = metadata;
    this.#protocol = protocol;
  }

  /** @internal */
  get<K extends PropertyKey>(key: K): PropertyValue<K> | undefined {
    return readProperty(this.#metadata.configuration, key);
  }

  /** Whether rows may only be added. */
  get appendOnly(): boolean {
    return this.#active("appendOnly", "delta.appendOnly");
  }

  /** Whether changes are recorded for the change feed. */
  get changeDataFeed(): boolean {
    return this.#active("changeDataFeed", "delta.enableChangeDataFeed");
  }

  /** Whether new deletion vectors may be written. */
  get deletionVectors(): boolean {
    return this.#active("deletionVectors", "delta.enableDeletionVectors");
  }

  /** Whether every row has an id, which rewrites must keep. */
  get rowTracking(): boolean {
    return this.#active("rowTracking", "delta.enableRowTracking");
  }

  /** Whether commits hold their own timestamps. */
  get inCommitTimestamps(): boolean {
    return this.#active("inCommitTimestamp", "delta.enableInCommitTimestamps");
  }

  /** Whether columns may be given wider types. */
  get typeWidening(): boolean {
    return this.#active("typeWidening", "delta.enableTypeWidening");
  }

  /** The version of the Iceberg compatibility rules in force, if any. */
  get icebergCompat(): 1 | 2 | undefined {
    if (this.#active("icebergCompatV2", "delta.enableIcebergCompatV2")) return 2;
    return this.#active("icebergCompatV1", "delta.enableIcebergCompatV1") ? 1 : undefined;
  }

  /** The size in bytes to aim data files at, if the table names one. */
  get targetFileSize(): number | undefined {
    return this.get("delta.targetFileSize");
  }

  /** The compression of new files, if the table names one that can be written. */
  get compression(): ParquetCompression | undefined {
    const codec = this.get("delta.parquet.compression.codec");
    if (codec === "lz4" || codec === "lz4_raw") return undefined;
    return codec === "uncompressed" ? "none" : codec;
  }

  /** A checkpoint is due at every version that is a multiple of this. */
  get checkpointInterval(): number {
    return this.get("delta.checkpointInterval") ?? 10;
  }

  /** For how many milliseconds a removed file is kept from vacuum. */
  get deletedFileRetention(): number {
    return this.get("delta.deletedFileRetentionDuration") ?? 7 * DAY;
  }

  /** For how many milliseconds commits are kept. */
  get logRetention(): number {
    return this.get("delta.logRetentionDuration") ?? 30 * DAY;
  }

  /** The isolation of transactions that change data. */
  get isolationLevel(): IsolationLevel {
    return this.get("delta.isolationLevel") ?? "Serializable";
  }

  /** Whether small files are compacted after commits. */
  get autoCompact(): boolean {
    const mode = this.get("delta.autoOptimize.autoCompact");
    return mode === undefined ? this.get("delta.autoOptimize") === true : mode !== "false";
  }

  /** Whether symlink manifests are written after commits. */
  get symlinkManifest(): boolean {
    return this.get("delta.compatibility.symlinkFormatManifest.enabled") === true;
  }

  /** The CHECK constraints, as Spark SQL text. */
  get constraints(): readonly { readonly name: string; readonly sql: string }[] {
    return Object.entries(this.#metadata.configuration)
      .filter(([key]) => key.toLowerCase().startsWith(CONSTRAINT_PREFIX))
      .map(([key, sql]) => ({ name: key.slice(CONSTRAINT_PREFIX.length), sql }));
  }

  #active(feature: Parameters<typeof supportsFeature>[1], key: PropertyKey): boolean {
    return supportsFeature(this.#protocol, feature) && this.get(key) === true;
  }
}

/** Reads a table's properties as typed values. */
export function tableProperties(metadata: Metadata, protocol: Protocol): TableProperties {
  return new TableProperties(metadata, protocol);
}
