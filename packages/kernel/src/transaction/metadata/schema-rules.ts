import { DeltaError } from "../../errors/delta-error.js";
import { IDENTITY_START_KEY } from "../../schema/metadata-keys.js";
import { allFields, resolveColumn, someType } from "../../schema/tools.js";
import type { ColumnPath, DataType, StructField, StructType } from "../../schema/types.js";
import { columnError } from "../errors.js";

const NEEDS_MAPPING = /[ ,;{}()\n\t=]/;
const CHANGE_FEED_COLUMNS = new Set(["_change_type", "_commit_version", "_commit_timestamp"]);
const NOT_PARTITIONABLE = new Set<DataType["kind"]>(["struct", "array", "map", "variant", "void"]);

/** What decides which names a schema may use. */
export interface NamingRules {
  readonly mapped: boolean;
  readonly changeDataFeed: boolean;
  /** The names of hidden columns in data files. */
  readonly hidden: readonly (string | undefined)[];
  /** The table's present columns, whose names stand whatever they are. */
  readonly existing: StructType | undefined;
}

/** Refuses a schema that other clients could not read or write. */
export function checkSchema(schema: StructType, rules: NamingRules): void {
  if (schema.fields.length === 0) {
    throw new DeltaError("INVALID_SCHEMA", "The schema has no columns.", "Give the table at least one.");
  }
  const seen = new Set<string>();
  const existing = new Set(rules.existing && allFields(rules.existing).map(({ path }) => JSON.stringify(path)));
  for (const { path, field } of allFields(schema)) {
    const key = JSON.stringify(path).toLowerCase();
    if (seen.has(key)) {
      throw columnError("INVALID_SCHEMA", path, "appears twice, ignoring case", "Give each column a name of its own.");
    }
    seen.add(key);
    checkField(path, field, { ...rules, mapped: rules.mapped || existing.has(JSON.stringify(path)) });
  }
}

function checkField(path: ColumnPath, field: StructField, rules: NamingRules): void {
  const refuse = (problem: string, remedy: string): never => {
    throw columnError("INVALID_SCHEMA", path, problem, remedy);
  };
  if (field.name === "") refuse("has an empty name", "Name it.");
  if (!rules.mapped && NEEDS_MAPPING.test(field.name)) {
    refuse(
      'has white space or one of ",;{}()=" in its name, which needs column mapping',
      "Rename it, or set the table property delta.columnMapping.mode to name.",
    );
  }
  if (path.length === 1 && rules.changeDataFeed && CHANGE_FEED_COLUMNS.has(field.name.toLowerCase())) {
    refuse("has a name that the change feed reserves", "Rename it, or leave delta.enableChangeDataFeed off.");
  }
  if (path.length === 1 && rules.hidden.includes(field.name))
    refuse("has a name that row tracking reserves", "Rename it.");
  if (field.type.kind === "void" && !field.nullable) refuse("is void but NOT NULL", "Give it a type.");
  if (someType(field.type, (type) => type.kind === "string" && type.collation !== undefined)) {
    throw columnError("UNSUPPORTED_TYPE", path, "has a collation, which cannot be written", "Use a plain string.");
  }
}

/** Checks partition columns, and gives their names as the schema spells them. */
export function checkPartitionColumns(schema: StructType, names: readonly string[]): string[] {
  const fields = names.map((name) => resolveColumn(schema, [name]).field);
  for (const [index, field] of fields.entries()) {
    if (fields.indexOf(field) !== index) {
      throw columnError("INVALID_LAYOUT", [field.name], "is a partition column twice", "Name it once.");
    }
    if (NOT_PARTITIONABLE.has(field.type.kind)) {
      const problem = `has the type ${field.type.kind}, so it cannot be a partition column`;
      throw columnError("INVALID_LAYOUT", [field.name], problem, "Partition by a number, text, date or time.");
    }
    if (Object.hasOwn(field.metadata, IDENTITY_START_KEY)) {
      const problem = "is an identity column, so it cannot be a partition column";
      throw columnError("INVALID_LAYOUT", [field.name], problem, "Partition by another column.");
    }
  }
  return fields.map((field) => field.name);
}
