import type { Protocol } from "../actions/actions.js";
import { DeltaError } from "../errors/delta-error.js";
import { FEATURES_READER_VERSION, featureRule } from "./features.js";

const CATALOG_FEATURES: readonly string[] = ["catalogManaged", "catalogOwned-preview"];

/** Refuses, by name, a protocol whose tables this library would read wrongly. */
export function checkReadable(protocol: Protocol, tableUrl: string): void {
  const { minReaderVersion, readerFeatures = [] } = protocol;
  if (minReaderVersion > FEATURES_READER_VERSION) {
    throw new DeltaError(
      "UNSUPPORTED_READER_FEATURE",
      `The table at ${tableUrl} needs reader version ${minReaderVersion}; versions up to ${FEATURES_READER_VERSION} are supported.`,
      "Upgrade this library, or read the table with the client that wrote it.",
      { details: { minReaderVersion } },
    );
  }
  const catalogFeature = readerFeatures.find((name) => CATALOG_FEATURES.includes(name));
  if (catalogFeature !== undefined) {
    throw new DeltaError(
      "CATALOG_MANAGED_TABLE",
      `The table at ${tableUrl} is catalog-managed (feature ${catalogFeature}), so its newest commits may be known only to its catalog.`,
      "Read it with a client that is connected to that catalog.",
      { details: { features: catalogFeature } },
    );
  }
  const unsupported = readerFeatures.filter((name) => !featureRule(name)?.reads).join(", ");
  if (unsupported !== "") {
    throw new DeltaError(
      "UNSUPPORTED_READER_FEATURE",
      `The table at ${tableUrl} needs reader features that are not supported: ${unsupported}.`,
      "Upgrade this library, or drop the features with the client that added them.",
      { details: { features: unsupported } },
    );
  }
}
