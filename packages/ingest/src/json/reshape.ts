import type { ExactJson, JsonNumber } from "@delta-kernel/kernel/toolkit";
import type { JsonOptions } from "../options.js";
import { FHIR_CHOICE_FIELDS, FHIR_KEPT_FIELDS, FHIR_MAX_DEPTH, FHIR_NOT_CHOICES, FHIR_TYPES } from "./fhir.js";

/** Part of a record that is stored as it is, as JSON text or a variant. */
export class Whole {
  constructor(readonly json: ExactJson) {}
}

/** A record after reshaping. */
export type Tree = null | boolean | string | JsonNumber | Whole | Tree[] | Map<string, Tree>;

/** Keeps fields whole and groups choices, as the options ask. */
export class Reshaper {
  private readonly maxDepth: number;
  private readonly kept: readonly string[];
  private readonly choices: ReadonlySet<string>;
  private readonly fhirChoices: ReadonlySet<string>;

  constructor({ preset, maxDepth, keepFields = [], choiceFields = [] }: JsonOptions) {
    const fhir = preset === "fhir";
    this.maxDepth = maxDepth ?? (fhir ? FHIR_MAX_DEPTH : Number.POSITIVE_INFINITY);
    this.kept = [...keepFields, ...(fhir ? FHIR_KEPT_FIELDS : [])].map((name) => `.${name}`);
    this.choices = new Set(choiceFields);
    this.fhirChoices = new Set(fhir ? FHIR_CHOICE_FIELDS : []);
  }

  /** Whether records keep their keys. Keeping a field whole is then only a matter of its type. */
  get keepsKeys(): boolean {
    return this.choices.size + this.fhirChoices.size === 0;
  }

  reshape(record: Map<string, ExactJson>): Map<string, Tree> {
    return this.keepsKeys && this.kept.length === 0 && this.maxDepth === Number.POSITIVE_INFINITY
      ? record
      : this.object(record, "", 1);
  }

  private object(object: Map<string, ExactJson>, path: string, depth: number): Map<string, Tree> {
    const result = new Map<string, Tree>();
    for (const [key, json] of object) {
      const fieldPath = `${path}.${key}`;
      const whole = this.kept.some((name) => fieldPath.endsWith(name)) || (depth >= this.maxDepth && hasFields(json));
      const value = whole && json !== null ? new Whole(json) : this.value(json, fieldPath, depth);
      const choice = this.choiceOf(key);
      if (choice === undefined || object.has(choice)) result.set(key, value);
      else {
        const group = (result.get(choice) as Map<string, Tree> | undefined) ?? new Map<string, Tree>();
        result.set(choice, group.set(key[choice.length].toLowerCase() + key.slice(choice.length + 1), value));
      }
    }
    return result;
  }

  private value(json: ExactJson, path: string, depth: number): Tree {
    if (Array.isArray(json)) return json.map((element) => this.value(element, path, depth));
    return json instanceof Map ? this.object(json, path, depth + 1) : json;
  }

  private choiceOf(key: string): string | undefined {
    if (this.keepsKeys) return undefined;
    for (const { index } of key.matchAll(/(?<=.)[A-Z]/g)) {
      const name = key.slice(0, index);
      if (this.choices.has(name)) return name;
      if (this.fhirChoices.has(name) && FHIR_TYPES.has(key.slice(index)) && !FHIR_NOT_CHOICES.has(key)) return name;
    }
    return undefined;
  }
}

function hasFields(json: ExactJson): boolean {
  return json instanceof Map || (Array.isArray(json) && json.some(hasFields));
}

/** A tree as JSON again. */
export function jsonOf(tree: Tree): ExactJson {
  if (tree instanceof Whole) return tree.json;
  if (Array.isArray(tree)) return tree.map(jsonOf);
  return tree instanceof Map ? new Map([...tree].map(([key, value]) => [key, jsonOf(value)])) : tree;
}
