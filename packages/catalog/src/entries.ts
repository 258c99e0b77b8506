/** Names and values, in the order given. Pairs keep a key such as `__proto__` as plain text. */
export type Properties = readonly (readonly [key: string, value: string])[];

/** A schema's full name. */
export interface Namespace {
  readonly catalog: string;
  readonly schema: string;
}

/** The full name of a table or view. */
export interface ObjectName extends Namespace {
  readonly name: string;
}

/** What every described object has. */
export interface Described {
  readonly comment?: string;
  readonly properties: Properties;
  /** Milliseconds since 1970. */
  readonly createdTime: number;
}

/** A schema, whose managed tables go under `location` if it has one, and else into the catalog's folder. */
export interface SchemaEntry extends Namespace, Described {
  readonly location?: string;
}

/** Where a table's files are. */
export interface StoredData {
  /** Whether dropping the table deletes the files. */
  readonly managed: boolean;
  /** A URL; relative to the catalog's folder for data inside it, so that a copy of the folder owns its own data. */
  readonly location: string;
}

/** A Delta table. Its log holds its columns, comment and properties. */
export interface DeltaTableEntry extends ObjectName, StoredData {
  readonly kind: "delta";
  readonly createdTime: number;
}

/** A folder of files, as Spark's `USING PARQUET`, `CSV` or `JSON` makes. */
export interface FileTableEntry extends ObjectName, StoredData, Described {
  readonly kind: "files";
  readonly format: "parquet" | "csv" | "json";
  /** The columns as a Delta schema string, partition columns last. */
  readonly columns: string;
  readonly partitionColumns: readonly string[];
  /** Whether the columns were taken from the files. A CSV file's cells then go by its header, and not by position. */
  readonly isInferred: boolean;
  readonly options: Properties;
}

/** When reading external data gives up on rows that do not fit. */
export interface RejectLimit {
  readonly type: "value" | "percentage";
  readonly value: number;
  readonly sampleRows?: number;
  /** A folder in the data source for the rejected rows. */
  readonly location?: string;
}

/** A table made by `CREATE EXTERNAL TABLE`. */
export interface ExternalTableEntry extends ObjectName, Described {
  readonly kind: "external";
  /** The stored columns as a Delta schema string. */
  readonly columns: string;
  /** The columns that are computed from others or from the file's path: name, query text and place among all. */
  readonly computed: readonly { readonly name: string; readonly sql: string; readonly position: number }[];
  /** Relative to the data source, and may hold wildcards. */
  readonly location: string;
  readonly dataSource?: string;
  readonly fileFormat: string;
  readonly reject?: RejectLimit;
}

/** A stored query. */
export interface ViewEntry extends ObjectName, Described {
  readonly kind: "view";
  readonly query: string;
  /** Names that replace the query's own, with their comments. */
  readonly columns: readonly { readonly name: string; readonly comment?: string }[];
  /** What the query's short names and relative paths meant when the view was made. */
  readonly namespace: Namespace;
  readonly directory: string;
}

/** Anything that a query can name. */
export type TableEntry = DeltaTableEntry | FileTableEntry | ExternalTableEntry | ViewEntry;

/** Where a secret is: in a file of the catalog's `secrets` folder, or in an environment variable. */
export type SecretReference = { readonly file: string } | { readonly variable: string };

/** How a credential signs in. */
export type CredentialKind = "sas" | "account key" | "managed identity" | "service principal" | "s3 key";

/** A database scoped credential. */
export interface CredentialEntry {
  readonly name: string;
  readonly kind: CredentialKind;
  readonly identity: string;
  readonly secret?: SecretReference;
}

/** A place that holds external data. */
export interface DataSourceEntry {
  readonly name: string;
  readonly location: string;
  readonly credential?: string;
  /** Whether folders are read with their subfolders, as `TYPE = HADOOP` asks. */
  readonly recursive: boolean;
}

/** The layout of external files. */
export interface FileFormatEntry {
  readonly name: string;
  readonly type: "parquet" | "delimitedtext" | "json" | "delta";
  readonly compression?: "gzip" | "deflate" | "snappy" | "zstd";
  readonly fieldTerminator?: string;
  readonly stringDelimiter?: string;
  readonly firstRow?: number;
  readonly dateFormat?: string;
  readonly useTypeDefault?: boolean;
  readonly encoding?: string;
}

/** Everything in a catalog's folder but data and secrets. It is plain JSON. */
export interface CatalogState {
  readonly catalogs: { readonly name: string }[];
  readonly schemas: SchemaEntry[];
  readonly tables: TableEntry[];
  readonly credentials: CredentialEntry[];
  readonly dataSources: DataSourceEntry[];
  readonly fileFormats: FileFormatEntry[];
}
