import { DeltaError } from "@delta-kernel/kernel";
import { type ChannelCredentials, Client, type ClientReadableStream, credentials, Metadata } from "@grpc/grpc-js";
import type { SparkOptions } from "../options.js";
import type { Address } from "./address.js";
import { codecOf, type Replies } from "./messages.js";

const UNARY_TIMEOUT = 60_000;
const HEADER_VALUE = /^[ -~]*$/;

const CHANNEL_OPTIONS = {
  "grpc.max_receive_message_length": -1,
  // Sessions decide what may be sent again.
  "grpc.enable_retries": 0,
  "grpc.initial_reconnect_backoff_ms": 200,
  "grpc.max_reconnect_backoff_ms": 5000,
  // Notices a connection that died in silence. Servers hang up on clients that ask more often than every five minutes.
  "grpc.keepalive_time_ms": 330_000,
  "grpc.service_config_disable_resolution": 1,
  "grpc.use_local_subchannel_pool": 1,
};

/** A gRPC connection to a Spark Connect server. While no call runs, it does not keep the process alive. */
export class Channel {
  readonly address: Address;
  readonly #options: SparkOptions;
  readonly #client: Client;

  constructor(address: Address, options: SparkOptions) {
    this.address = address;
    this.#options = options;
    this.#client = new Client(address.target, credentialsFor(address, options), CHANNEL_OPTIONS);
  }

  async call<Call extends keyof Replies>(call: Call, request: object, signal?: AbortSignal): Promise<Replies[Call]> {
    const metadata = await this.#metadata();
    signal?.throwIfAborted();
    return new Promise((resolve, reject) => {
      const deadline = Date.now() + UNARY_TIMEOUT;
      const running = this.#client.makeUnaryRequest(
        ...codecOf(call),
        request,
        metadata,
        { deadline },
        (error, reply) => {
          signal?.removeEventListener("abort", cancel);
          if (reply) resolve(reply);
          else reject(signal?.aborted ? signal.reason : error);
        },
      );
      const cancel = (): void => running.cancel();
      signal?.addEventListener("abort", cancel);
    });
  }

  /** Every reply that arrived is given before a failure is, so that a reattach asks for as little as possible. */
  async *stream<Call extends keyof Replies>(
    call: Call,
    request: object,
    signal?: AbortSignal,
  ): AsyncGenerator<Replies[Call]> {
    const metadata = await this.#metadata();
    signal?.throwIfAborted();
    const running: ClientReadableStream<Replies[Call]> = this.#client.makeServerStreamRequest(
      ...codecOf(call),
      request,
      metadata,
    );
    const cancel = (): void => running.cancel();
    let failure: unknown;
    running.on("error", (error) => {
      failure = error;
    });
    signal?.addEventListener("abort", cancel);
    try {
      yield* drain(running);
      signal?.throwIfAborted();
      if (failure) throw failure;
    } finally {
      signal?.removeEventListener("abort", cancel);
      cancel();
    }
  }

  async #metadata(): Promise<Metadata> {
    const { token = this.address.token, headers } = this.#options;
    const bearer = typeof token === "function" ? await token() : token;
    const all = { ...this.address.headers, ...headers, ...(bearer && { authorization: `Bearer ${bearer}` }) };
    const metadata = new Metadata();
    for (const [name, value] of Object.entries(all)) {
      // The library's own complaint would show the value.
      if (!HEADER_VALUE.test(value)) {
        const problem = `The ${name} header for Spark has a character that is not printable ASCII.`;
        throw new DeltaError("INVALID_ARGUMENT", problem, "Look for a stray line break.");
      }
      metadata.set(name, value);
    }
    return metadata;
  }
}

/** Unlike a stream's own iterator, this does not drop what is buffered when the call fails. */
async function* drain<Reply>(stream: ClientReadableStream<Reply>): AsyncGenerator<Reply> {
  let ended = false;
  let wake = (): void => undefined;
  stream.on("readable", () => wake());
  stream.on("end", () => {
    ended = true;
    wake();
  });
  for (;;) {
    const reply = stream.read() as Reply | null;
    if (reply !== null) yield reply;
    else if (ended) return;
    else
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
  }
}

function credentialsFor({ useTls, isLoopback, token }: Address, options: SparkOptions): ChannelCredentials {
  const hasToken = (options.token ?? token) !== undefined;
  if (!useTls && !options.tls && (!hasToken || isLoopback)) return credentials.createInsecure();
  const { ca, key, cert } = typeof options.tls === "object" ? options.tls : {};
  const [roots, privateKey, chain] = [ca, key, cert].map((pem) => (pem === undefined ? null : Buffer.from(pem)));
  return credentials.createSsl(roots, privateKey, chain);
}
