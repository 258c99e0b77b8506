import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { invalid } from "./errors.js";

const BOOLEAN = { pattern: /^(?:true|false)$/i, wanted: "true or false" };
const SETTINGS = {
  "spark.databricks.delta.schema.autoMerge.enabled": { initial: "false", ...BOOLEAN },
  "spark.databricks.delta.retentionDurationCheck.enabled": { initial: "true", ...BOOLEAN },
  "spark.databricks.delta.commitInfo.userMetadata": { initial: "", pattern: /^/, wanted: "any text" },
  "spark.sql.sources.partitionOverwriteMode": {
    initial: "static",
    pattern: /^(?:static|dynamic)$/i,
    wanted: "static or dynamic",
  },
  "delta.cache.maxSize": { initial: "", pattern: /^(\d{1,15})\s*(?:([kmgt])i?b?|b?)$/i, wanted: "a size such as 10GB" },
} as const;

type Key = keyof typeof SETTINGS;
const KEYS = Object.keys(SETTINGS) as Key[];

/** What `SET` has changed in a session. */
export class Settings {
  private readonly values = new Map<Key, string>();

  constructor(private readonly initialCacheBytes: number) {}

  get mergesSchemas(): boolean {
    return this.is("spark.databricks.delta.schema.autoMerge.enabled", "true");
  }

  get checksRetention(): boolean {
    return this.is("spark.databricks.delta.retentionDurationCheck.enabled", "true");
  }

  get overwritesDynamically(): boolean {
    return this.is("spark.sql.sources.partitionOverwriteMode", "dynamic");
  }

  get userMetadata(): string | undefined {
    return this.get("spark.databricks.delta.commitInfo.userMetadata") || undefined;
  }

  get cacheBytes(): number {
    const [, number, unit = " "] = SETTINGS["delta.cache.maxSize"].pattern.exec(this.get("delta.cache.maxSize")) ?? [];
    return Number(number) * 1024 ** " kmgt".indexOf(unit.toLowerCase());
  }

  /** The keys and values of one setting, or of all. */
  list(name?: string): [string, string][] {
    return (name === undefined ? KEYS : [keyOf(name)]).map((key) => [key, this.get(key)]);
  }

  set(name: string, value: string): void {
    const key = keyOf(name);
    if (!SETTINGS[key].pattern.test(value))
      throw invalid(`${key} cannot be "${value}".`, `Give ${SETTINGS[key].wanted}.`);
    this.values.set(key, value);
  }

  /** Resets one setting, or all. */
  reset(name?: string): void {
    if (name === undefined) this.values.clear();
    else this.values.delete(keyOf(name));
  }

  private get(key: Key): string {
    return (
      this.values.get(key) ?? (key === "delta.cache.maxSize" ? String(this.initialCacheBytes) : SETTINGS[key].initial)
    );
  }

  private is(key: Key, value: string): boolean {
    return this.get(key).toLowerCase() === value;
  }
}

function keyOf(name: string): Key {
  const key = KEYS.find((each) => each.toLowerCase() === name.toLowerCase());
  if (key === undefined)
    throw invalid(`There is no setting ${name}.`, `${didYouMean(name, KEYS)}SET alone lists the settings.`);
  return key;
}
