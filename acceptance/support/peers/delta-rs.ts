import { type Table, tableToIPC } from "apache-arrow";
import type { CanonicalRow } from "./canonical.js";
import { askPeer, rowsOfReply } from "./request.js";

/** How delta-rs opens a table. */
export interface DeltaRsOptions {
  readonly version?: number;
  /** delta-rs's `storage_options`. */
  readonly storage?: Readonly<Record<string, string>>;
}

/** Keyword arguments of a Python function. */
type Keywords = Readonly<Record<string, unknown>>;

/** delta-rs, through its Python package. A location is an absolute path or a URL. A failure is a `PeerError`. */
export interface DeltaRs {
  /** All rows, or those of `sql`, a DataFusion query in which the table is `t`. */
  rows(location: string, options?: DeltaRsOptions & { readonly sql?: string }): Promise<CanonicalRow[]>;
  changes(location: string, options: DeltaRsOptions & { from: number; to?: number }): Promise<CanonicalRow[]>;
  /** Calls `write_deltalake`, with keywords such as `{ mode: "append", partition_by: ["day"] }`. */
  write(location: string, rows: Table, keywords?: Keywords, options?: DeltaRsOptions): Promise<void>;
  /** Calls a method of `DeltaTable`, such as `delete`, `history` or `optimize.compact`, and returns its result. */
  call(location: string, method: string, keywords?: Keywords, options?: DeltaRsOptions): Promise<unknown>;
}

/** A client of the test run's delta-rs. */
export function deltaRs(): DeltaRs {
  return {
    rows: async (location, options) =>
      rowsOfReply(await askPeer("delta-rs", "query", { location, sql: "SELECT * FROM t", ...options })),
    changes: async (location, options) => rowsOfReply(await askPeer("delta-rs", "changes", { location, ...options })),
    write: async (location, table, keywords = {}, options = {}) => {
      const rows = Buffer.from(tableToIPC(table, "stream")).toString("base64");
      await askPeer("delta-rs", "write", { location, rows, keywords, ...options });
    },
    call: (location, method, keywords = {}, options = {}) =>
      askPeer("delta-rs", "call", { location, method, keywords, ...options }),
  };
}
