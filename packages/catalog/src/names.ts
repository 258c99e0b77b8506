import { quoteIdentifier } from "@delta-kernel/kernel/expressions";
import type { Namespace, ObjectName } from "./entries.js";

/** The catalog and schema that always exist, and that short names mean until `USE` says otherwise. */
export const DEFAULT_NAMESPACE: Namespace = { catalog: "main", schema: "default" };

/** Names keep their spelling, and match ignoring case. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Whether two schemas, or the schemas of two tables, are the same. */
export function sameNamespace(a: Namespace, b: Namespace): boolean {
  return sameName(a.catalog, b.catalog) && sameName(a.schema, b.schema);
}

/** A table's full name as SQL. */
export function printName({ catalog, schema, name }: ObjectName): string {
  return printParts([catalog, schema, name]);
}

/** A schema's full name as SQL. */
export function printNamespace({ catalog, schema }: Namespace): string {
  return printParts([catalog, schema]);
}

/** Keywords such as `default` need no quotes here, where only a name can stand. */
function printParts(parts: readonly string[]): string {
  return parts.map((part) => (/^[a-z_]\w*$/i.test(part) ? part : quoteIdentifier(part))).join(".");
}
