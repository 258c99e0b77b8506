import { type AbortOptions, DeltaError, type FileInfo, type ListOptions, type ReadOptions } from "@delta-kernel/kernel";
import { ReadOnlyFileSystem } from "./read-only-file-system.js";

/** The table that `deltactl explore` serves. That process holds the credentials, and makes the store's requests. */
export class ServedFileSystem extends ReadOnlyFileSystem {
  readonly #key: string;

  constructor(key: string) {
    super();
    this.#key = key;
  }

  async tableUrl(signal: AbortSignal): Promise<string> {
    return (await this.#ask("location", {}, signal)).json();
  }

  async *list(url: string, { from, signal }: ListOptions = {}): AsyncIterable<FileInfo> {
    yield* await (await this.#ask("list", { url, from }, signal)).json();
  }

  async stat(url: string, { signal }: AbortOptions = {}): Promise<FileInfo | undefined> {
    return (await (await this.#ask("stat", { url }, signal)).json()) ?? undefined;
  }

  async read(url: string, { range, signal }: ReadOptions = {}): Promise<Uint8Array> {
    return new Uint8Array(await (await this.#ask("read", { url, ...range }, signal)).arrayBuffer());
  }

  async #ask(
    call: string,
    values: Readonly<Record<string, string | number | undefined>>,
    signal?: AbortSignal,
  ): Promise<Response> {
    const query = new URLSearchParams(
      Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
    );
    const headers = { authorization: `Bearer ${this.#key}` };
    const response = await fetch(`/table/${call}?${query}`, { headers, signal }).catch(() => {
      signal?.throwIfAborted();
      throw new DeltaError(
        "STORAGE_FAILED",
        "deltactl explore has stopped.",
        "Run it again, and open the link that it prints.",
      );
    });
    if (response.ok) return response;
    const { code, problem, remedy } = await response.json();
    throw new DeltaError(code, problem, remedy);
  }
}
