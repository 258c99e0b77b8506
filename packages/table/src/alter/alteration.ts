import type { ColumnPath, DataType, StructField } from "@delta-kernel/kernel";
import type { Condition } from "../context.js";

/**
 * A column by its name, or a nested field by a dotted path or a list of names. A path steps into an array through
 * `element`, and into a map through `key` or `value`.
 */
export type ColumnReference = string | ColumnPath;

/** Where a column goes among its neighbours. */
export type ColumnPosition = "first" | { readonly after: string };

/** A change to a table's columns. */
export type ColumnAlteration =
  /** `column` may be SQL such as `city STRING COMMENT 'Where'`. It goes last, in the table or in `parent`, by default. */
  | {
      readonly kind: "addColumn";
      readonly column: StructField | string;
      readonly parent?: ColumnReference;
      readonly position?: ColumnPosition;
    }
  | { readonly kind: "dropColumn"; readonly column: ColumnReference; readonly ifExists?: boolean }
  | { readonly kind: "renameColumn"; readonly column: ColumnReference; readonly to: string }
  | { readonly kind: "moveColumn"; readonly column: ColumnReference; readonly position: ColumnPosition }
  /** `type` may be SQL such as `BIGINT` or `VARCHAR(20)`. It must hold every value of the present type. */
  | { readonly kind: "setType"; readonly column: ColumnReference; readonly type: DataType | string }
  | { readonly kind: "setComment"; readonly column: ColumnReference; readonly comment: string | null }
  /** Forbidding nulls checks the table's rows. */
  | { readonly kind: "setNullable"; readonly column: ColumnReference; readonly nullable: boolean }
  /** `value` is SQL or an expression; `null` drops the default. */
  | { readonly kind: "setDefault"; readonly column: ColumnReference; readonly value: Condition | null }
  /** Moves an identity column's next value past the values that were inserted by hand. */
  | { readonly kind: "syncIdentity"; readonly column: ColumnReference };

/** A change to a table's definition. */
export type Alteration =
  | ColumnAlteration
  /** Checks the table's rows. */
  | { readonly kind: "addConstraint"; readonly name: string; readonly condition: Condition }
  | { readonly kind: "dropConstraint"; readonly name: string; readonly ifExists?: boolean }
  /** The key `comment` sets the table's description. */
  | { readonly kind: "setProperties"; readonly properties: Readonly<Record<string, string>> }
  | { readonly kind: "unsetProperties"; readonly keys: readonly string[]; readonly ifExists?: boolean }
  | { readonly kind: "addFeatures"; readonly features: readonly string[] }
  | { readonly kind: "upgradeProtocol"; readonly minReaderVersion?: number; readonly minWriterVersion?: number }
  /** No columns turn clustering off. */
  | { readonly kind: "clusterBy"; readonly columns: readonly ColumnReference[] };

/** The alterations of one kind. */
export type AlterationOf<Kind extends Alteration["kind"]> = Extract<Alteration, { readonly kind: Kind }>;
