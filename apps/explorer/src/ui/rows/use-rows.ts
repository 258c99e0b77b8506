import { useEffect, useState } from "preact/hooks";
import type { Cells, Failure, QueryState } from "../../protocol.js";
import { callWorker } from "../worker-client.js";

const PAGE_ROWS = 100;

export interface LoadedRows {
  /** `undefined` while the row is on its way. */
  at(index: number): Cells | undefined;
  readonly failure: Failure | undefined;
}

/** Keeps the rows from `first` up to `end` loaded, with some to spare on both sides. */
export function useRows(query: QueryState, first: number, end: number): LoadedRows {
  const [loaded, setLoaded] = useState<{ start: number; rows: readonly Cells[]; failure?: Failure }>({
    start: 0,
    rows: [],
  });
  const start = Math.max(0, Math.floor(first / PAGE_ROWS - 0.5) * PAGE_ROWS);
  const count = Math.min(Math.ceil(end / PAGE_ROWS + 0.5) * PAGE_ROWS, query.rowCount) - start;
  useEffect(
    () =>
      callWorker(
        "rows",
        { query: query.id, start, count },
        {
          onResult: (rows) => setLoaded({ start, rows }),
          onFailure: (failure) => setLoaded({ start, rows: [], failure }),
        },
      ),
    [query.id, start, count],
  );
  return { at: (index) => loaded.rows[index - loaded.start], failure: loaded.failure };
}
