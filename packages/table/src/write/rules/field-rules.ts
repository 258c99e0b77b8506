import type { JsonValue, StructField } from "@delta-kernel/kernel";
import { printColumnPath } from "@delta-kernel/kernel/expressions";
import { isJsonObject, parseJson } from "@delta-kernel/kernel/toolkit";
import { invalidRule } from "../errors.js";

/** The keys of a field's metadata that hold its rules. */
export const FIELD_KEYS = {
  comment: "comment",
  default: "CURRENT_DEFAULT",
  generation: "delta.generationExpression",
  invariant: "delta.invariants",
  declaredType: "__CHAR_VARCHAR_TYPE_STRING",
  identityStart: "delta.identity.start",
  identityStep: "delta.identity.step",
  identityAllowsValues: "delta.identity.allowExplicitInsert",
  identityMark: "delta.identity.highWaterMark",
} as const;

/** How an identity column is numbered. */
export interface Identity {
  readonly start: bigint;
  readonly step: bigint;
  readonly allowsValues: boolean;
  /** The last value that was generated, if any was. */
  readonly mark: bigint | undefined;
}

/** The text under one key of a field's metadata. */
export function ruleText(field: StructField, key: "default" | "generation" | "declaredType"): string | undefined {
  const text = field.metadata[FIELD_KEYS[key]];
  if (text === undefined || typeof text === "string") return text;
  throw malformed(field, FIELD_KEYS[key]);
}

/** The SQL of a field's invariant. */
export function invariantOf(field: StructField): string | undefined {
  const stored = field.metadata[FIELD_KEYS.invariant];
  if (stored === undefined) return undefined;
  const inner = (value: JsonValue | undefined): JsonValue | undefined =>
    value !== undefined && isJsonObject(value) ? value.expression : undefined;
  const sql = inner(inner(typeof stored === "string" ? parseJson(stored) : stored));
  if (typeof sql !== "string") throw malformed(field, FIELD_KEYS.invariant);
  return sql;
}

export function identityOf(field: StructField): Identity | undefined {
  const start = integerAt(field, FIELD_KEYS.identityStart);
  const step = integerAt(field, FIELD_KEYS.identityStep);
  if (start === undefined && step === undefined) return undefined;
  if (start === undefined) throw malformed(field, FIELD_KEYS.identityStart);
  if (step === undefined || step === 0n) throw malformed(field, FIELD_KEYS.identityStep);
  const allowsValues = field.metadata[FIELD_KEYS.identityAllowsValues] === true;
  return { start, step, allowsValues, mark: integerAt(field, FIELD_KEYS.identityMark) };
}

/** `field` with one key of its metadata set, or removed if `value` is `undefined`. */
export function withMetadata(field: StructField, key: string, value: JsonValue | undefined): StructField {
  const { [key]: _replaced, ...others } = field.metadata;
  return { ...field, metadata: value === undefined ? others : { ...field.metadata, [key]: value } };
}

function integerAt(field: StructField, key: string): bigint | undefined {
  const value = field.metadata[key];
  if (value === undefined || typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
  throw malformed(field, key);
}

function malformed(field: StructField, key: string): Error {
  return invalidRule(
    `column ${printColumnPath([field.name])}`,
    `has no valid ${key} in its metadata`,
    "Define the column again.",
  );
}
