const LEADING_COUNT = /^\{\s*"numRecords"\s*:\s*(\d{1,15})\s*[,}]/;

/** How many rows a file holds by its statistics, deleted ones included; `undefined` if they do not say. */
export function numRecordsOf({ stats }: { readonly stats?: string }): number | undefined {
  if (stats === undefined) return undefined;
  const leading = LEADING_COUNT.exec(stats);
  if (leading) return Number(leading[1]);
  try {
    const count: unknown = JSON.parse(stats)?.numRecords;
    return typeof count === "number" && Number.isSafeInteger(count) && count >= 0 ? count : undefined;
  } catch {
    return undefined;
  }
}
