import type { Protocol } from "../../actions/actions.js";
import {
  FEATURES,
  FEATURES_READER_VERSION,
  FEATURES_WRITER_VERSION,
  type FeatureName,
  supportsFeature,
} from "../../features/features.js";
import { didYouMean } from "../../text/suggest.js";
import { invalidProtocol, unsupportedWriterFeature } from "../errors.js";

const NAMES = Object.keys(FEATURES) as FeatureName[];

/** The least protocol versions to move a table to. */
export interface ProtocolVersions {
  readonly minReaderVersion?: number | undefined;
  readonly minWriterVersion?: number | undefined;
}

/** The lowest protocol of a new table. It lists only the features in use: the table has no past to answer for. */
export function protocolForNewTable(features: readonly FeatureName[], versions: ProtocolVersions): Protocol {
  const needed = withDependencies(features);
  const reader = versions.minReaderVersion ?? 1;
  const writer = versions.minWriterVersion ?? 2;
  const lists = writer === FEATURES_WRITER_VERSION || needed.some((name) => !FEATURES[name].legacy);
  const base = lists ? listing(1, []) : legacy(1, writer);
  return withFeatures(withVersions(base, { minReaderVersion: reader }), needed);
}

/** The lowest protocol that has `features` and all that `protocol` has; `protocol` itself if it will do. */
export function withFeatures(protocol: Protocol, features: readonly FeatureName[]): Protocol {
  const missing = withDependencies(features).filter((name) => !supportsFeature(protocol, name));
  if (missing.length === 0) return protocol;
  const versions = missing.flatMap((name) => FEATURES[name].legacy ?? []);
  if (protocol.minWriterVersion === FEATURES_WRITER_VERSION || versions.length < missing.length) {
    return listing(protocol.minReaderVersion, [...featuresOf(protocol), ...missing]);
  }
  return legacy(
    Math.max(protocol.minReaderVersion, ...versions.map((version) => version.reader)),
    Math.max(protocol.minWriterVersion, ...versions.map((version) => version.writer)),
  );
}

/** Raises a protocol to at least `versions`, never lowering it; `protocol` itself if it is there already. */
export function withVersions(protocol: Protocol, versions: ProtocolVersions): Protocol {
  const reader = Math.max(protocol.minReaderVersion, versions.minReaderVersion ?? 1);
  const writer = Math.max(protocol.minWriterVersion, versions.minWriterVersion ?? 1);
  if (reader === protocol.minReaderVersion && writer === protocol.minWriterVersion) return protocol;
  if (reader < FEATURES_READER_VERSION && writer < FEATURES_WRITER_VERSION) {
    // Reader version 2 means column mapping, which writers know from version 5.
    return legacy(reader, reader === 2 ? Math.max(writer, 5) : writer);
  }
  return listing(reader, [...featuresOf(protocol), ...(reader === 2 ? ["columnMapping" as const] : [])]);
}

/** The lowest protocol that has all that either has. */
export function mergeProtocols(protocol: Protocol, other: Protocol): Protocol {
  return withFeatures(withVersions(protocol, other), featuresOf(other));
}

/** The features that a writable protocol lists, or that its legacy versions imply. */
export function featuresOf(protocol: Protocol): FeatureName[] {
  if (protocol.minWriterVersion < FEATURES_WRITER_VERSION) {
    return NAMES.filter((name) => FEATURES[name].legacy && supportsFeature(protocol, name));
  }
  const listed = new Set([...(protocol.writerFeatures ?? []), ...(protocol.readerFeatures ?? [])]);
  return NAMES.filter((name) => listed.has(name));
}

/** The feature that a user names, in any case, if it can be added to a table. */
export function featureNamed(given: string): FeatureName {
  const name = NAMES.find((known) => known.toLowerCase() === given.toLowerCase());
  if (name === undefined) {
    throw invalidProtocol(
      `There is no table feature ${JSON.stringify(given)}.`,
      `${didYouMean(given, NAMES)}Check its name.`,
    );
  }
  if (!FEATURES[name].writes) throw unsupportedWriterFeature(name, `The table feature ${name} is not supported.`);
  return name;
}

/** Refuses versions that do not exist, or that lie below the table's. */
export function checkUpgrade(protocol: Protocol, versions: ProtocolVersions): void {
  const sides = [
    ["reader", versions.minReaderVersion, protocol.minReaderVersion, FEATURES_READER_VERSION],
    ["writer", versions.minWriterVersion, protocol.minWriterVersion, FEATURES_WRITER_VERSION],
  ] as const;
  for (const [side, wanted, least, most] of sides) {
    if (wanted === undefined || (Number.isInteger(wanted) && wanted >= least && wanted <= most)) continue;
    throw invalidProtocol(
      `The table cannot move from ${side} version ${least} to ${wanted}.`,
      `Choose a version from ${least} to ${most}: a protocol is never lowered.`,
    );
  }
}

function withDependencies(features: readonly FeatureName[]): FeatureName[] {
  const all = new Set(features);
  for (const name of all) for (const needed of FEATURES[name].needs ?? []) all.add(needed as FeatureName);
  return [...all];
}

function legacy(minReaderVersion: number, minWriterVersion: number): Protocol {
  return { kind: "protocol", minReaderVersion, minWriterVersion };
}

function listing(leastReader: number, features: readonly FeatureName[]): Protocol {
  const writerFeatures = [...new Set(features)];
  const readerFeatures = writerFeatures.filter((name) => FEATURES[name].binds === "both");
  const readers = readerFeatures.map((name) => FEATURES[name].legacy?.reader ?? FEATURES_READER_VERSION);
  const reader = Math.max(leastReader, ...readers);
  const protocol = { ...legacy(reader, FEATURES_WRITER_VERSION), writerFeatures };
  return reader === FEATURES_READER_VERSION ? { ...protocol, readerFeatures } : protocol;
}
