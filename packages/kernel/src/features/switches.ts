import type { Metadata, Protocol } from "../actions/actions.js";
import { FEATURES, type FeatureName, supportsFeature } from "./features.js";

/** Whether a table's protocol supports a feature and its property, if it has one, is true. */
export function isSwitchedOn(
  table: { readonly protocol: Protocol; readonly metadata: Metadata },
  name: FeatureName,
): boolean {
  const { property } = FEATURES[name];
  if (!supportsFeature(table.protocol, name)) return false;
  return property === undefined || table.metadata.configuration[property]?.trim().toLowerCase() === "true";
}
