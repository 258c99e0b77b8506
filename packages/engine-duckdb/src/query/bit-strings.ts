import { blobValue, type DuckDBConnection } from "@duckdb/node-api";
import { type QueryScope, uniqueName } from "./scope.js";

/** DuckDB copies a constant for each chunk of rows, so one long string would cost more than all the look-ups in it. */
export const BITS_PER_STRING = 2 ** 19;
const MAX_IDLE_BYTES = 64 * 2 ** 20;

interface Entry {
  /** One for each `BITS_PER_STRING` bits; none where they are all 0. */
  readonly variables: (string | undefined)[];
  readonly size: number;
  users: number;
}

/** Bit strings in a connection's variables, kept from one query to the next. */
export class BitStrings {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private size = 0;

  constructor(private readonly connection: DuckDBConnection) {}

  /** SQL for each piece of the bits that `key` stands for. They last as long as the scope does. */
  async hold(scope: QueryScope, key: string, make: () => Promise<Uint8Array>): Promise<(string | undefined)[]> {
    const entry = this.entries.get(key) ?? (await this.store(scope, await make()));
    this.entries.delete(key);
    this.entries.set(key, entry);
    entry.users++;
    scope.defer(() => entry.users--);
    return entry.variables.map((name) => name && `getvariable('${name}')`);
  }

  /** Drops the strings that nothing uses, until no more than `size` bytes are left. */
  async trim(size = MAX_IDLE_BYTES): Promise<void> {
    for (const [key, entry] of this.entries) {
      if (this.size <= size) return;
      if (entry.users > 0) continue;
      this.entries.delete(key);
      this.size -= entry.size;
      for (const name of entry.variables) if (name !== undefined) await this.connection.run(`RESET VARIABLE ${name}`);
    }
  }

  private async store(scope: QueryScope, bytes: Uint8Array): Promise<Entry> {
    const variables: (string | undefined)[] = [];
    for (let start = 0; start < bytes.length; start += BITS_PER_STRING / 8) {
      const piece = bytes.subarray(start, start + BITS_PER_STRING / 8);
      const name = piece.some((byte) => byte !== 0) ? uniqueName() : undefined;
      if (name !== undefined)
        await scope.run(`SET VARIABLE ${name} = CAST(CAST($1 AS BLOB) AS BIT)`, [blobValue(piece)]);
      variables.push(name);
    }
    this.size += bytes.length;
    return { variables, size: bytes.length, users: 0 };
  }
}
