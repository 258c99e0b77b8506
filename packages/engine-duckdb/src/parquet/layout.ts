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

const MAX_REMEMBERED = 200_000;

/** Reads footers, and remembers what they said. */
export class LayoutReader {
  private readonly byFile = new Map<string, FileLayout>();
  private readonly bySignature = new Map<string, FileLayout>();

  /** One layout for each file. */
  async read(connection: DuckDBConnection, files: readonly LocalFile[], options: AbortOptions): Promise<FileLayout[]> {
    if (this.byFile.size > MAX_REMEMBERED) {
      this.byFile.clear();
      this.bySignature.clear();
    }
    const keys = files.map(({ path, stamp }) => `${stamp} ${path}`);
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

  private async readFooters(connection: DuckDBConnection, paths: readonly string[]): Promise<Map<string, FileLayout>> {
    const layouts = new Map<string, FileLayout>();
    if (paths.length === 0) return layouts;
    const groups = (await connection.runAndReadAll(footerQuery(paths))).getRowsJS() as [string, string, string[]][];
    for (const [elements, spark, names] of groups) {
      const layout = this.bySignature.get(elements + spark) ?? {
        columns: await describeColumns(connection, names[0], JSON.parse(elements)),
        spark: JSON.parse(spark),
      };
      this.bySignature.set(elements + spark, layout);
      for (const name of names) layouts.set(name, layout);
    }
    return layouts;
  }
}

function footerQuery(paths: readonly string[]): string {
  const files = pathList(paths);
  return `
    WITH schemas AS (
      SELECT file_name, to_json(list({
        name: CASE WHEN column_id = 0 THEN '' ELSE name END, id: field_id::INTEGER, physical: type,
        repetition: repetition_type, logical: logical_type, childCount: num_children::INTEGER, duckdb: duckdb_type,
        converted: converted_type
      } ORDER BY column_id))::VARCHAR AS elements
      FROM parquet_schema(${files}) GROUP BY file_name
    ), notes AS (
      SELECT file_name, json_group_object(name, text)::VARCHAR AS spark
      FROM (SELECT file_name, substr(key::VARCHAR, 18) AS name, value::VARCHAR AS text FROM parquet_kv_metadata(${files})
            WHERE key::VARCHAR SIMILAR TO 'org\\.apache\\.spark\\.(version|timeZone|legacyDateTime|legacyINT96)')
      GROUP BY file_name
    )
    SELECT elements, coalesce(spark, '{}'), list(file_name) FROM schemas LEFT JOIN notes USING (file_name) GROUP BY ALL`;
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
