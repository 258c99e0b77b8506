import { type RequestPolicy, requestPolicyOf, type Settings, SettingsReader } from "@delta-kernel/kernel/storage";

/** Options of {@link HttpFileSystem}. */
export interface HttpOptions extends RequestPolicy {
  /** Any URL on the server. Its query string, such as a signature, goes with every request, and no other origin is served. */
  readonly url: string | URL;
  /** Sent with every request. Redirects are then not followed, since they could take the headers to another server. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The global `fetch` by default. */
  readonly fetch?: typeof fetch;
}

/** The options that settings such as `HTTP_AUTHORIZATION` stand for. That one is never taken from the environment. */
export function httpOptionsFrom(settings: Settings, variables: Settings = {}): Omit<HttpOptions, "url"> {
  const reader = new SettingsReader(["HTTP_AUTHORIZATION"], settings, variables);
  const authorization = reader.given("HTTP_AUTHORIZATION");
  return { ...requestPolicyOf(reader), headers: authorization === undefined ? undefined : { authorization } };
}
