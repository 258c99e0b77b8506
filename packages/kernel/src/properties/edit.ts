import { didYouMean } from "../text/suggest.js";
import {
  CONSTRAINT_PREFIX,
  type Configuration,
  MANAGED_PROPERTIES,
  PROPERTIES,
  type PropertyKey,
  readProperty,
} from "./definitions.js";
import { invalidProperty } from "./errors.js";

const FEATURE_PREFIX = "delta.feature.";
const KEYS = Object.keys(PROPERTIES) as PropertyKey[];

/** Properties after an edit, and what the edit asked of the protocol, which is not stored among them. */
export interface EditedProperties {
  readonly configuration: Record<string, string>;
  readonly features: readonly string[];
  readonly minReaderVersion: number | undefined;
  readonly minWriterVersion: number | undefined;
}

/** Checks and applies an edit. Keys and keywords get their standard spelling; what is not edited is not checked. */
export function editProperties(current: Configuration, set: Configuration, unset: readonly string[]): EditedProperties {
  const entries = new Map(Object.entries(current));
  const features: string[] = [];
  for (const given of unset) {
    const key = knownKey(given) ?? given;
    if (isManaged(key) && entries.has(key)) throw managed(key);
    entries.delete(key);
  }
  for (const [given, text] of Object.entries(set)) {
    if (typeof text !== "string") throw invalidProperty(given, "is not a string", `Pass "${String(text)}".`);
    if (given.toLowerCase().startsWith(FEATURE_PREFIX)) features.push(requestedFeature(given, text));
    else if (current[given] !== text) entries.set(...checkedEntry(given, text));
  }
  const versions = Object.fromEntries(entries);
  entries.delete("delta.minReaderVersion");
  entries.delete("delta.minWriterVersion");
  return {
    configuration: Object.fromEntries(entries),
    features,
    minReaderVersion: readProperty(versions, "delta.minReaderVersion"),
    minWriterVersion: readProperty(versions, "delta.minWriterVersion"),
  };
}

/** Splits properties into those that writers keep, which belong to one table alone, and the user's. */
export function splitManaged(configuration: Configuration): { managed: Configuration; others: Configuration } {
  const entries = Object.entries(configuration);
  return {
    managed: Object.fromEntries(entries.filter(([key]) => isManaged(key))),
    others: Object.fromEntries(entries.filter(([key]) => !isManaged(key))),
  };
}

function checkedEntry(given: string, text: string): [string, string] {
  const lower = given.toLowerCase();
  if (!lower.startsWith("delta.") || lower.startsWith("delta.universalformat.config.")) return [given, text];
  if (lower.startsWith(CONSTRAINT_PREFIX)) return [lower, text];
  const key = knownKey(given);
  if (key === undefined) {
    throw invalidProperty(
      given,
      "is not known",
      `${didYouMean(given, KEYS)}Keys of your own must not begin with "delta.".`,
    );
  }
  if (isManaged(key)) throw managed(key);
  const value = readProperty({ [key]: text }, key);
  return [key, typeof value === "boolean" || typeof value === "string" ? String(value) : text];
}

function requestedFeature(key: string, text: string): string {
  if (!/^(supported|enabled)$/i.test(text)) {
    throw invalidProperty(key, `is ${JSON.stringify(text)}`, "Set it to supported: a feature cannot be taken away.");
  }
  return key.slice(FEATURE_PREFIX.length);
}

function knownKey(given: string): PropertyKey | undefined {
  return KEYS.find((key) => key.toLowerCase() === given.toLowerCase());
}

function isManaged(key: string): boolean {
  return Object.hasOwn(MANAGED_PROPERTIES, key);
}

function managed(key: string): Error {
  return invalidProperty(key, "is kept by the table's writers", "Leave it as it is.");
}
