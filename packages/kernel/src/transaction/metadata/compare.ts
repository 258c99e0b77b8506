import type { Metadata, Protocol } from "../../actions/actions.js";

/** Whether two actions say the same, in whatever order their keys and features come. */
export function sameAction<T extends Metadata | Protocol>(left: T, right: T): boolean {
  return left === right || canonical(left) === canonical(right);
}

function canonical(action: Metadata | Protocol): string {
  return JSON.stringify(action, (key, value) => {
    if (Array.isArray(value)) return key === "partitionColumns" ? value : value.toSorted();
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)));
  });
}
