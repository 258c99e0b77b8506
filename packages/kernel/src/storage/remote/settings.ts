import { DeltaError } from "../../errors/delta-error.js";
import { didYouMean } from "../../text/suggest.js";
import type { RequestPolicy } from "./request-runner.js";

/** Text values by name, such as `process.env`. */
export type Settings = Readonly<Record<string, string | undefined>>;

const POLICY_NAMES = {
  maxConcurrency: "DELTA_MAX_CONCURRENCY",
  maxAttempts: "DELTA_MAX_ATTEMPTS",
  timeout: "DELTA_TIMEOUT_MS",
  retryDelay: "DELTA_RETRY_DELAY_MS",
} as const;

type PolicyName = (typeof POLICY_NAMES)[keyof typeof POLICY_NAMES];

/** Looks up a store's settings, and then the environment variables of the same names. Empty values count as unset. */
export class SettingsReader<Name extends string> {
  readonly #given = new Map<string, string | undefined>();
  readonly #variables: Settings;

  /**
   * Refuses a misspelt setting. One for another cloud is passed over, since a command may use two stores.
   * @param names The store's own names, in upper case.
   */
  constructor(names: readonly Name[], settings: Settings, variables: Settings = {}) {
    const known: readonly string[] = [...names, ...Object.values(POLICY_NAMES)];
    for (const [key, value] of Object.entries(settings)) {
      const name = key.toUpperCase();
      const cloud = /^(?:AWS|AZURE|GOOGLE)_/.exec(name)?.[0];
      const isForeign = cloud !== undefined && !known.some((own) => own.startsWith(cloud));
      if (!known.includes(name) && !isForeign) {
        const remedy = `${didYouMean(name, known)}This store's settings are ${known.join(", ")}.`;
        throw new DeltaError("INVALID_ARGUMENT", `"${key}" is not a storage setting.`, remedy);
      }
      this.#given.set(name, value);
    }
    this.#variables = variables;
  }

  /** A setting's value, without looking at the environment. */
  given(name: Name | PolicyName): string | undefined {
    return this.#given.get(name) || undefined;
  }

  text(name: Name | PolicyName): string | undefined {
    return this.given(name) ?? (this.#variables[name] || undefined);
  }

  flag(name: Name): boolean | undefined {
    const text = this.text(name)?.toLowerCase();
    if (text === undefined) return undefined;
    if (["true", "false", "1", "0"].includes(text)) return text === "true" || text === "1";
    throw new DeltaError("INVALID_ARGUMENT", `${name} is neither true nor false.`, "Set it to one of them.");
  }
}

/** The settings that every remote store shares. */
export function requestPolicyOf(settings: SettingsReader<never>): RequestPolicy {
  const read = (name: PolicyName): number | undefined => {
    const text = settings.text(name);
    if (text === undefined || /^\d+$/.test(text)) return text === undefined ? undefined : Number(text);
    throw new DeltaError("INVALID_ARGUMENT", `${name} is not a whole number.`, "Set it to one, or leave it out.");
  };
  return Object.fromEntries(Object.entries(POLICY_NAMES).map(([option, name]) => [option, read(name)]));
}
