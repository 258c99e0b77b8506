import {
  type ExternalTableEntry,
  printName,
  type TableEntry,
  urlOf,
  type ViewEntry,
} from "@delta-kernel/catalog/internal";
import type { QueryParameter } from "@delta-kernel/engine-duckdb";
import {
  deltaRelation,
  duckDbType,
  type QueryTemplate,
  quoteName,
  type Relation,
} from "@delta-kernel/engine-duckdb/internal";
import { DeltaError, findColumn, parseSchemaString, type Snapshot, type StructType, types } from "@delta-kernel/kernel";
import type { Scope, StatementContext } from "../context.js";
import { invalid } from "../errors.js";
import { type FileSource, openFiles } from "../files/open-files.js";
import { externalTableSource, fileTableSource, pathSource, rowsetSource } from "../files/sources.js";
import type { DeclaredColumn, OpenRowset } from "../parse/openrowset.js";
import type { AsOf, Name } from "../parse/statements.js";
import { changesRelation } from "./changes.js";
import { parseExpressionText, parseQueryText } from "./parse-query.js";
import { type Edit, type Query, rewrite, type TableReference, type TableSource } from "./query.js";

/** SQL that is complete once each relation has its query. */
type Fragment = (queries: readonly string[]) => string;

/** Views within views multiply, so that a short script could ask for any number of relations. */
const MAX_REFERENCES = 2000;

/** Where a query is: its scope, and the views that it is inside of. */
export interface Place extends Scope {
  readonly views: readonly string[];
}

/** Replaces what a query names with relations, leaving to DuckDB the names that the catalog lacks. */
export class Resolver {
  /** The names that were left to DuckDB. */
  readonly unknown: { readonly name: Name; readonly scope: Scope }[] = [];
  /** The Delta tables that the query reads. */
  readonly snapshots: Snapshot[] = [];
  private readonly relations: Relation[] = [];
  private readonly files = new Map<string, ReturnType<typeof openFiles>>();
  private references = 0;

  constructor(private readonly context: StatementContext) {}

  async template(query: Query, place: Place = { ...this.context.scope, views: [] }): Promise<QueryTemplate> {
    const render = await this.query(query, place);
    const parameters: Record<string, QueryParameter> | undefined =
      Object.keys(query.parameters).length > 0 ? query.parameters : undefined;
    return { relations: this.relations, render, parameters };
  }

  private async query(query: Query, place: Place): Promise<Fragment> {
    const found: [TableReference, Fragment][] = [];
    for (const reference of query.references) {
      if (++this.references > MAX_REFERENCES)
        throw new DeltaError(
          "LIMIT_EXCEEDED",
          `The query reads tables and views more than ${MAX_REFERENCES} times.`,
          "Store a part of it as a table.",
        );
      const fragment = await this.source(reference.source, [...reference.pathColumns], place);
      if (fragment !== undefined) found.push([reference, fragment]);
    }
    const entries = query.references.flatMap(
      ({ source }) =>
        (source.kind === "table" && source.table.kind === "name" && this.find(source.table.parts, place)) || [],
    );
    const isTransact = query.isTransact || entries.some(({ kind }) => kind === "external");
    const qualifiers = query.qualifiers.filter(({ table }) =>
      entries.some((entry) => entry === this.find(table, place)),
    );
    const edits = [
      ...query.edits,
      ...(isTransact ? query.transactEdits : []),
      ...qualifiers.map((span) => ({ ...span, text: "" })),
    ];
    return (queries) =>
      rewrite(query, [
        ...found.map(([reference, fragment]) => referenceEdit(reference, `(${fragment(queries)}\n)`)),
        ...edits,
      ]).text;
  }

  private find(name: Name, scope: Scope): TableEntry | undefined {
    return name.length > 3 || name.includes("") ? undefined : this.context.find(name, scope);
  }

  private async source(
    source: TableSource,
    pathColumns: readonly string[],
    place: Place,
  ): Promise<Fragment | undefined> {
    const { context } = this;
    if (source.kind === "openrowset") return this.rowset(source, pathColumns, place);
    const { table } = source;
    if (source.kind === "changes") {
      const { snapshot } = await context.deltaTable(table, undefined, place);
      return this.add(await changesRelation(snapshot, source.from, source.to, context.options));
    }
    if (table.kind === "path" && table.format !== "delta" && source.asOf === undefined) {
      return this.addFiles(
        await pathSource(context, table.format, context.absolute(table.path, place), source.options ?? []),
        pathColumns,
      );
    }
    if (source.options !== undefined)
      throw invalid("Only files that are named by their path take options.", "Leave the WITH list out.");
    const entry = table.kind === "name" ? this.find(table.parts, place) : undefined;
    if (entry?.kind === "external") return this.external(entry, pathColumns, source.asOf);
    if (table.kind === "path" || entry?.kind === "delta" || source.asOf !== undefined) {
      return this.addDelta((await context.deltaTable(table, source.asOf, place)).snapshot);
    }
    if (entry?.kind === "view") return this.view(entry, place);
    if (entry !== undefined) return this.addFiles(await fileTableSource(context, entry), pathColumns);
    this.unknown.push({ name: table.parts, scope: place });
    return undefined;
  }

  private add(relation: Relation): Fragment {
    const index = this.relations.push(relation) - 1;
    return (queries) => queries[index];
  }

  private addDelta(snapshot: Snapshot): Fragment {
    this.snapshots.push(snapshot);
    return this.add(deltaRelation(snapshot));
  }

  /** A source that is named twice is listed once, so that both see the same files. */
  private async addFiles(source: FileSource, pathColumns: readonly string[]): Promise<Fragment> {
    const key = JSON.stringify({
      ...source,
      columns: source.columns?.map(({ name, type }) => [name, type]),
      partitions: source.partitions?.map(({ name }) => name),
    });
    const files = this.files.get(key) ?? openFiles(this.context, source);
    this.files.set(key, files);
    return this.add((await files).relation(pathColumns));
  }

  private async view(entry: ViewEntry, outer: Place): Promise<Fragment> {
    const place = placeOfView(
      entry,
      this.context.session.temporaryViews.get(entry.name.toLowerCase()) === entry,
      outer.views,
    );
    const inner = await this.query(parseQueryText(entry.query), place);
    if (entry.columns.length === 0) return inner;
    return (queries) =>
      `SELECT * FROM (${inner(queries)}\n) AS renamed(${entry.columns.map(({ name }) => quoteName(name)).join(", ")})`;
  }

  private async rowset(rowset: OpenRowset, pathColumns: readonly string[], place: Place): Promise<Fragment> {
    const { context } = this;
    const { format, columns, dataSource } = rowset;
    const path = dataSource === undefined ? context.absolute(rowset.path, place) : rowset.path;
    if (format.kind !== "delta") {
      const source = await rowsetSource(context, rowset, format, path);
      const files = await this.addFiles(source, pathColumns);
      return columns === undefined || source.columns !== undefined
        ? files
        : selecting([...columns.map((column) => picked(column)), ...pathColumns.map(quoteName)], files);
    }
    const location = await context.locate(dataSource, path);
    const { snapshot } = await context.open({ location: urlOf(location, location.path), settings: location.settings });
    const table = this.addDelta(snapshot);
    return columns === undefined
      ? table
      : selecting(
          columns.map((column) => picked(column, snapshot.schema)),
          table,
        );
  }

  private async external(
    entry: ExternalTableEntry,
    pathColumns: readonly string[],
    asOf: AsOf | undefined,
  ): Promise<Fragment> {
    const { context } = this;
    const { fields } = parseSchemaString(entry.columns);
    const computed = entry.computed.map((column) => ({ ...column, ...parseExpressionText(column.sql) }));
    const isDelta = context.contents.fileFormats.get(entry.fileFormat).type === "delta" || asOf !== undefined;
    const snapshot = isDelta
      ? (await context.open(await context.catalog.locateDelta(context.contents, entry), asOf)).snapshot
      : undefined;
    const needed = [...new Set([...pathColumns, ...computed.flatMap((column) => column.pathColumns)])];
    const stored = snapshot
      ? selecting(
          fields.map((field) => picked({ field }, snapshot.schema)),
          this.addDelta(snapshot),
        )
      : await this.addFiles(await externalTableSource(context, entry), needed);
    const list = fields.map(({ name }) => quoteName(name));
    for (const { name, text, position } of computed) list.splice(position, 0, `(${text}\n) AS ${quoteName(name)}`);
    return selecting([...list, ...pathColumns.map(quoteName)], stored);
  }
}

/** The place of a view's query. It refuses a view that is inside itself. */
export function placeOfView(entry: ViewEntry, isTemporary: boolean, outer: readonly string[]): Place {
  const name = (isTemporary ? entry.name : printName(entry)).toLowerCase();
  if (outer.includes(name))
    throw invalid(`The view ${name} reads itself: ${[...outer, name].join(" → ")}.`, "Change one of those views.");
  return {
    namespace: entry.namespace,
    directory: entry.directory,
    seesTemporaryViews: isTemporary,
    views: [...outer, name],
  };
}

/** Puts a table in the place of a reference, under the name that the query knows it by. */
export function referenceEdit({ start, end, alias, hasAlias, standsAlone }: TableReference, table: string): Edit {
  return { start, end, text: `${standsAlone ? "FROM " : " "}${table}${hasAlias ? " " : ` AS ${quoteName(alias)} `}` };
}

function selecting(list: readonly string[], from: Fragment): Fragment {
  return (queries) => `SELECT ${list.join(", ")} FROM (${from(queries)})`;
}

/** A declared column, taken from a table's own. Nested values become JSON where text is declared, as in T-SQL. */
function picked({ field, path = [field.name] }: DeclaredColumn, schema: StructType = types.struct([])): string {
  const [column, ...steps] = path;
  const value = steps.reduce((sql, step) => `(${sql}).${quoteName(step)}`, quoteName(column));
  const stored = findColumn(schema, path)?.field.type.kind ?? "";
  const source =
    field.type.kind === "string" && ["struct", "array", "map"].includes(stored) ? `to_json(${value})` : value;
  return `CAST(${source} AS ${duckDbType(field.type)}) AS ${quoteName(field.name)}`;
}
