import type { AbortOptions } from "@delta-kernel/kernel";
import { type DuckDBConnection, type DuckDBType, DuckDBTypeId } from "@duckdb/node-api";
import { guarded } from "../failure.js";
import { pathList } from "../sql-text.js";

/** A column or nested field of a Parquet file, as DuckDB reads it. */
export interface StoredField {
  readonly name: string;
  readonly id: number | null;
  readonly type: DuckDBType;
  /** A struct's fields, a list's element, or a map's key and value. */
  readonly children: readonly StoredField[];
  readonly isInt96: boolean;
  readonly isAlwaysNull: boolean;
}

/** All that decides the SQL for reading a file. Files that are alike share one object. */
export interface FileLayout {
  readonly columns: readonly StoredField[];
  /** What Spark noted about its version, calendar and time zone, by key without `org.apache.spark.`. */
  readonly spark: Readonly<Record<string, string>>;
}

/** One entry of a footer's schema. */
interface SchemaElement {
  readonly name: string;
  readonly id: number | null;
  readonly physical: string | null;
  readonly repetition: string | null;
  readonly logical: string | null;
  readonly childCount: number | null;
}

interface SchemaNode extends SchemaElement {
  readonly children: readonly SchemaNode[];
}

/** A local file, and what tells it from another that had or will have its path. */
export interface LocalFile {
  readonly path: string;
  readonly stamp: string;
}

function keyOf({ path, stamp }: LocalFile): string {
  return `${stamp} ${path}`;
}

const MAX_REMEMBERED = 200_000;

/** Reads footers, and remembers what they said. */
export class LayoutReader {
  private readonly byFile = new Map<string, FileLayout>();
  private readonly counts = new Map<string, number>();
  private readonly bySignature = new Map<string, FileLayout>();

  constructor(private readonly maxFiles: number = MAX_REMEMBERED) {}

  /** One layout for each file. */
  async read(connection: DuckDBConnection, files: readonly LocalFile[], options: AbortOptions): Promise<FileLayout[]> {
    if (this.byFile.size > this.maxFiles) {
      this.byFile.clear();
      this.bySignature.clear();
    }
    const keys = files.map(keyOf);
    const known = keys.map((key) => this.byFile.get(key));
    const unknown = [...new Set(files.filter((_, at) => known[at] === undefined).map(({ path }) => path))];
    const found = await guarded(connection, options, () => this.readFooters(connection, unknown));
    return files.map(({ path }, at) => {
      const layout = known[at] ?? found.get(path);
      if (layout === undefined) throw new Error(`DuckDB did not describe ${path}`);
      this.byFile.set(keys[at], layout);
      return layout;
    });
  }

  /** One row count for each file. */
  async rowCounts(connection: DuckDBConnection, files: readonly LocalFile[], options: AbortOptions): Promise<number[]> {
    if (this.counts.size > MAX_REMEMBERED) this.counts.clear();
    const unknown = files.filter((file) => !this.counts.has(keyOf(file)));
    const paths = unknown.map(({ path }) => path);
    const found = paths.length === 0 ? [] : await guarded(connection, options, () => readRowCounts(connection, paths));
    for (const [at, file] of unknown.entries()) this.counts.set(keyOf(file), found[at]);
    return files.map((file) => this.counts.get(keyOf(file)) ?? 0);
  }

  private async readFooters(connection: DuckDBConnection, paths: readonly string[]): Promise<Map<string, FileLayout>> {
    const layouts = new Map<string, FileLayout>();
    if (paths.length === 0) return layouts;
    for (const [path, { elements, notes }] of await readFooterTexts(connection, paths)) {
      const signature = `${elements}${notes}`;
      const layout = this.bySignature.get(signature) ?? {
        columns: await describeColumns(connection, path, JSON.parse(`[${elements}]`)),
        spark: Object.fromEntries(JSON.parse(`[${notes}]`)),
      };
      this.bySignature.set(signature, layout);
      layouts.set(path, layout);
    }
    return layouts;
  }
}

/** A footer's schema elements in order, and Spark's notes as pairs, each as JSON. */
interface FooterTexts {
  readonly elements: string[];
  readonly notes: string[];
}

/** Rows are grouped here, since planning a query that groups them costs more than reading a small file. */
async function readFooterTexts(
  connection: DuckDBConnection,
  paths: readonly string[],
): Promise<Map<string, FooterTexts>> {
  const files = pathList(paths);
  const result = await connection.runAndReadAll(`
    SELECT file_name, column_id::INTEGER, to_json({
      name: CASE WHEN column_id = 0 THEN '' ELSE name END, id: field_id::INTEGER, physical: type,
      repetition: repetition_type, logical: logical_type, childCount: num_children::INTEGER, duckdb: duckdb_type,
      converted: converted_type
    })::VARCHAR FROM parquet_schema(${files})
    UNION ALL
    SELECT file_name, NULL, to_json([substr(key::VARCHAR, 18), value::VARCHAR])::VARCHAR FROM parquet_kv_metadata(${files})
    WHERE key::VARCHAR SIMILAR TO 'org\\.apache\\.spark\\.(version|timeZone|legacyDateTime|legacyINT96)'`);
  const footers = new Map<string, FooterTexts>();
  for (const [path, position, text] of result.getRowsJS() as [string, number | null, string][]) {
    const footer = footers.get(path) ?? { elements: [], notes: [] };
    footers.set(path, footer);
    if (position === null) footer.notes.push(text);
    else footer.elements[position] = text;
  }
  return footers;
}

async function describeColumns(
  connection: DuckDBConnection,
  path: string,
  elements: SchemaElement[],
): Promise<StoredField[]> {
  const result = await connection.run(`FROM read_parquet(${pathList([path])}, hive_partitioning = false) LIMIT 0`);
  const root = takeNode(elements.reverse());
  return result.columnTypes().map((type, index) => storedField(root.children[index], type));
}

function takeNode(reversed: SchemaElement[]): SchemaNode {
  const [element] = reversed.splice(-1);
  return { ...element, children: Array.from({ length: element.childCount ?? 0 }, () => takeNode(reversed)) };
}

function storedField(node: SchemaNode, type: DuckDBType): StoredField {
  return {
    name: node.name,
    id: node.id,
    type,
    children: storedChildren(node, type),
    isInt96: node.physical === "INT96",
    isAlwaysNull: node.logical === "NullType()",
  };
}

function storedChildren(node: SchemaNode, type: DuckDBType): StoredField[] {
  switch (type.typeId) {
    case DuckDBTypeId.STRUCT:
      return type.entryTypes.map((entry, index) => storedField(node.children[index], entry));
    case DuckDBTypeId.LIST:
      return [storedField(listElement(node), type.valueType)];
    case DuckDBTypeId.MAP: {
      const [key, value] = node.children.length === 1 ? node.children[0].children : node.children;
      return [storedField(key, type.keyType), storedField(value ?? key, type.valueType)];
    }
    default:
      return [];
  }
}

/** Follows the format's rules for lists of one, two and three levels. */
function listElement(node: SchemaNode): SchemaNode {
  const repeated = node.repetition === "REPEATED" ? node : node.children[0];
  const isElement =
    repeated === node || repeated.children.length !== 1 || ["array", `${node.name}_tuple`].includes(repeated.name);
  return isElement ? { ...repeated, repetition: "REQUIRED" } : repeated.children[0];
}

/** How many rows each file has. */
export async function readRowCounts(connection: DuckDBConnection, paths: readonly string[]): Promise<number[]> {
  const sql = `SELECT file_name, num_rows::DOUBLE FROM parquet_file_metadata(${pathList(paths)})`;
  const counts = new Map((await connection.runAndReadAll(sql)).getRowsJS() as [string, number][]);
  return paths.map((path) => counts.get(path) ?? 0);
}
