import { DeltaError } from "@delta-kernel/kernel";

const DEFAULT_PORT = 15002;
const CONNECTION_STRING = /^sc:\/\/(\[[0-9a-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?(?:\/(?:;(.*))?)?$/i;
const LOOPBACK = /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])$/i;

/** What a Spark Connect connection string says. */
export interface Address {
  /** `host:port` */
  readonly target: string;
  readonly isLoopback: boolean;
  readonly useTls: boolean;
  readonly token: string | undefined;
  readonly userId: string | undefined;
  /** Parameters that Spark gives no meaning, which gateways may. */
  readonly headers: Readonly<Record<string, string>>;
}

/** Reads `sc://host:port/;key=value;…`. No error repeats the text, which may hold a token. */
export function parseAddress(text: string): Address {
  const [, host, port = DEFAULT_PORT, list = ""] = CONNECTION_STRING.exec(String(text)) ?? [];
  if (host === undefined || Number(port) > 65535) throw malformed("it does not have the form sc://host:port");
  const pairs = list.split(";").filter((part) => part !== "");
  const { use_ssl = "false", token, user_id, user_agent: _, ...headers } = Object.fromEntries(pairs.map(toPair));
  if (!/^(?:true|false)$/i.test(use_ssl)) throw malformed("use_ssl is neither true nor false");
  if ("session_id" in headers) throw malformed("it names a session, and every operation has a session of its own");
  const useTls = use_ssl.toLowerCase() === "true";
  return { target: `${host}:${port}`, isLoopback: LOOPBACK.test(host), useTls, token, userId: user_id, headers };
}

function toPair(parameter: string): [string, string] {
  const [, key, value] = /^([\w.-]+)=(.*)$/.exec(parameter) ?? [];
  if (key === undefined) throw malformed("a parameter does not have the form key=value");
  try {
    return [key.toLowerCase(), decodeURIComponent(value)];
  } catch {
    throw malformed(`the value of ${key} is not well percent-encoded`);
  }
}

function malformed(reason: string): DeltaError {
  return new DeltaError(
    "INVALID_ARGUMENT",
    `The address of the Spark cluster is malformed: ${reason}.`,
    "Write it as sc://host:15002, or sc://host:443/;use_ssl=true;token=TOKEN.",
  );
}
