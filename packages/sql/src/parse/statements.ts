import type { DataSourceEntry, FileFormatEntry, Properties, RejectLimit } from "@delta-kernel/catalog/internal";
import type { ColumnPath, StructField } from "@delta-kernel/kernel";
import type { Expression } from "@delta-kernel/kernel/expressions";
import type { Query } from "../query/query.js";

/** A name of one to three parts, as written. */
export type Name = readonly string[];

/** The formats that can stand before a path, as in ``csv.`orders.csv` ``. */
export type PathFormat = "delta" | "parquet" | "csv" | "json" | "text" | "binaryfile";

/** A table, by its name or by its format and place. */
export type TableName =
  | { readonly kind: "name"; readonly parts: Name }
  | { readonly kind: "path"; readonly format: PathFormat; readonly path: string };

/** `VERSION AS OF` or `TIMESTAMP AS OF`. A timestamp is in milliseconds. */
export type AsOf = { readonly version: number } | { readonly timestamp: number };

/** The items of `PARTITION (a = 1, b)`. */
export type PartitionSpec = readonly { readonly column: string; readonly value?: Expression }[];

/** What to do when the name is taken. */
export type WhenExists = "error" | "ignore" | "replace";

/** Spark SQL that `table` parses itself, and where in the script it starts. */
export interface Clause {
  readonly text: string;
  readonly script: string;
  readonly start: number;
}

/** What `CREATE TABLE` may say after the columns, in any order. */
export interface TableClauses {
  provider?: "delta" | "parquet" | "csv" | "json";
  options?: Properties;
  partitionBy?: string[];
  clusterBy?: string[];
  location?: string;
  comment?: string;
  properties?: Properties;
}

export interface CreateTable extends Readonly<TableClauses> {
  readonly kind: "createTable";
  readonly table: TableName;
  readonly whenExists: WhenExists;
  /** `REPLACE TABLE` needs the table to be there. */
  readonly mustExist: boolean;
  readonly columns: readonly StructField[];
  readonly constraints: Properties;
  readonly source?:
    | { readonly kind: "query"; readonly query: Query }
    | { readonly kind: "like"; readonly table: TableName }
    | { readonly kind: "clone"; readonly table: TableName; readonly asOf?: AsOf; readonly deep: boolean };
}

export interface CreateView {
  readonly kind: "createView";
  readonly name: Name;
  readonly temporary: boolean;
  readonly whenExists: WhenExists;
  readonly columns: readonly { readonly name: string; readonly comment?: string }[];
  readonly comment?: string;
  readonly properties: Properties;
  readonly query: Query;
}

export interface Insert {
  readonly kind: "insert";
  readonly table: TableName;
  readonly overwrite: boolean;
  readonly partition: PartitionSpec;
  /** The columns that the data fills: those listed, those of the same names, or else all in order. */
  readonly columns?: readonly string[] | "by name";
  readonly replaceWhere?: Expression;
  /** In a row of values, `undefined` is `DEFAULT`. */
  readonly source: Query | readonly (readonly (Expression | undefined)[])[];
}

/** The table of an `UPDATE`, `DELETE` or `MERGE`, and the name that qualifies its columns. */
export interface AliasedTable {
  readonly table: TableName;
  readonly alias?: string;
}

export interface Update extends AliasedTable {
  readonly kind: "update";
  readonly set: readonly { readonly column: ColumnPath; readonly value: Expression }[];
  readonly where?: Expression;
}

export interface Merge extends AliasedTable {
  readonly kind: "merge";
  readonly evolvesSchema: boolean;
  readonly source: Query;
  readonly sourceAlias?: string;
  readonly on: Expression;
  readonly clauses: Clause;
}

export interface DescribeTable {
  readonly kind: "describeTable";
  readonly table: TableName;
  readonly extended: boolean;
  readonly partition: PartitionSpec;
  readonly column?: Name;
  readonly asJson: boolean;
}

/** A credential's secret: its text, or the environment variable that holds it. */
export type Secret = { readonly text: string } | { readonly variable: string };

export interface CreateExternalTable {
  readonly kind: "createExternalTable";
  readonly name: Name;
  readonly columns: readonly StructField[];
  readonly computed: readonly { readonly name: string; readonly sql: string; readonly position: number }[];
  readonly location: string;
  readonly dataSource?: string;
  readonly fileFormat: string;
  readonly reject?: RejectLimit;
  /** With a query, the names that replace its own. */
  readonly names: readonly string[];
  readonly query?: Query;
}

/** The objects of external data that have names of one part. */
export type ExternalObject = "credentials" | "dataSources" | "fileFormats";

/** A statement, parsed. */
export type Statement =
  | CreateTable
  | CreateView
  | Insert
  | Update
  | Merge
  | DescribeTable
  | CreateExternalTable
  | { readonly kind: "query"; readonly query: Query }
  | { readonly kind: "describeQuery"; readonly query: Query }
  | { readonly kind: "alterTable"; readonly table: TableName; readonly clause: Clause }
  | { readonly kind: "alterView"; readonly name: Name; readonly query: Query }
  | { readonly kind: "rename"; readonly name: Name; readonly to: Name; readonly isView: boolean }
  | { readonly kind: "setLocation"; readonly name: Name; readonly location: string }
  | { readonly kind: "commentOnTable"; readonly table: TableName; readonly comment: string | null }
  | {
      readonly kind: "drop";
      readonly name: Name;
      readonly ifExists: boolean;
      readonly what: "table" | "view" | "external table";
    }
  | { readonly kind: "truncate"; readonly table: TableName; readonly partition: PartitionSpec }
  | (AliasedTable & { readonly kind: "delete"; readonly where?: Expression })
  | {
      readonly kind: "optimize";
      readonly table: TableName;
      readonly where?: Expression;
      readonly zorderBy?: readonly string[];
      readonly full?: boolean;
      readonly purge?: boolean;
    }
  | { readonly kind: "vacuum"; readonly table: TableName; readonly retainHours?: number; readonly dryRun: boolean }
  | { readonly kind: "restore"; readonly table: TableName; readonly asOf: AsOf }
  | {
      readonly kind: "convert";
      readonly table: TableName;
      readonly partitionBy?: readonly StructField[];
      readonly statistics: boolean;
    }
  | {
      readonly kind: "generateManifest" | "describeDetail" | "showColumns" | "showCreateTable";
      readonly table: TableName;
    }
  | { readonly kind: "refresh"; readonly table: TableName }
  | { readonly kind: "set"; readonly key?: string; readonly value?: string }
  | { readonly kind: "reset"; readonly key?: string }
  | { readonly kind: "describeHistory"; readonly table: TableName; readonly limit?: number }
  | { readonly kind: "describeSchema"; readonly name: Name; readonly extended: boolean }
  | {
      readonly kind: "showCatalogs" | "showSchemas" | "showTables" | "showViews";
      readonly within?: Name;
      readonly pattern?: string;
    }
  | { readonly kind: "showPartitions"; readonly table: TableName; readonly partition: PartitionSpec }
  | { readonly kind: "showProperties"; readonly table: TableName; readonly key?: string }
  | { readonly kind: "showExternal"; readonly objects: ExternalObject }
  | { readonly kind: "use"; readonly name: Name; readonly level?: "catalog" | "schema" }
  | { readonly kind: "createCatalog"; readonly name: string; readonly ifNotExists: boolean }
  | { readonly kind: "dropCatalog"; readonly name: string; readonly ifExists: boolean; readonly cascade: boolean }
  | (SchemaClauses & { readonly kind: "createSchema"; readonly name: Name; readonly ifNotExists: boolean })
  | (SchemaClauses & { readonly kind: "alterSchema"; readonly name: Name })
  | { readonly kind: "dropSchema"; readonly name: Name; readonly ifExists: boolean; readonly cascade: boolean }
  | {
      readonly kind: "setCredential";
      readonly name: string;
      readonly identity: string;
      readonly secret?: Secret;
      readonly alters: boolean;
    }
  | { readonly kind: "createDataSource"; readonly entry: DataSourceEntry }
  | { readonly kind: "createFileFormat"; readonly entry: FileFormatEntry }
  | {
      readonly kind: "dropExternal";
      readonly objects: ExternalObject;
      readonly name: string;
      readonly ifExists: boolean;
    }
  /** Something that scripts come with and that has nothing to do here. */
  | { readonly kind: "nothing"; readonly reason: string };

/** What a schema may be given. A `null` comment removes it. */
export interface SchemaClauses {
  comment?: string | null;
  location?: string;
  properties?: Properties;
}

/** The statements of one kind. */
export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };
