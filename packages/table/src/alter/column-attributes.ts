import { type ColumnPath, type DataType, type StructField, types } from "@delta-kernel/kernel";
import type { Transaction } from "@delta-kernel/kernel/transaction";
import { isValid } from "@delta-kernel/kernel/vectors";
import { identityExhausted } from "../write/errors.js";
import { generationRule } from "../write/rules/computed-columns.js";
import { sqlOf } from "../write/rules/conditions.js";
import { checkRetypedColumns } from "../write/rules/dependents.js";
import { FIELD_KEYS, identityOf, withMetadata } from "../write/rules/field-rules.js";
import { stepsTo } from "../write/rules/identity.js";
import { checkNullability } from "../write/rules/nullability.js";
import { isBounded, spell, withBounds } from "../write/rules/string-lengths.js";
import { validateDefault } from "../write/rules/validate.js";
import { withIdentityMark } from "../write/stage.js";
import { partsOf } from "../write/type-parts.js";
import type { AlterationOf } from "./alteration.js";
import { checkAddable, locateField } from "./column-structure.js";
import { cannotAlterColumn } from "./errors.js";
import { type AlterContext, checkExistingRows, columnsNamed, existingRows } from "./existing-rows.js";
import { parseWhole } from "./parse-clause.js";
import { locate, replaceField } from "./schema-editing.js";

// Each of these gives the path of the column that it changed.

export function setType(transaction: Transaction, { column, type }: AlterationOf<"setType">): ColumnPath {
  const { path, field } = locate(transaction.schema, column);
  const wanted = typeof type === "string" ? withBounds(parseWhole(type, (parser) => parser.typedField(""))).type : type;
  if (spell(wanted) === spell(field.type)) return path;
  checkRetypable(field, wanted, path);
  const schema = replaceField(transaction.schema, path, { ...field, type: wanted });
  checkRetypedColumns(transaction, schema);
  transaction.updateMetadata({ schema });
  return path;
}

export function setComment(transaction: Transaction, { column, comment }: AlterationOf<"setComment">): ColumnPath {
  const { path, field } = locateField(transaction, column, "given a comment");
  update(transaction, path, withMetadata(field, FIELD_KEYS.comment, comment ?? undefined));
  return path;
}

export async function setNullable(
  context: AlterContext,
  { column, nullable }: AlterationOf<"setNullable">,
): Promise<ColumnPath> {
  const { transaction } = context;
  const { path, field, ancestors } = locateField(transaction, column, "made nullable or NOT NULL");
  if (nullable === field.nullable) return path;
  if (!nullable && ancestors.some(({ kind }) => kind !== "struct")) {
    throw cannotAlterColumn(
      path,
      "is in an array or a map, where Spark cannot enforce NOT NULL",
      "Use a CHECK constraint.",
    );
  }
  update(transaction, path, { ...field, nullable });
  if (!nullable)
    await checkExistingRows(context, columnsNamed(transaction, [path[0]]), (batch) => checkNullability(batch, []));
  return path;
}

export async function setDefault(
  transaction: Transaction,
  { column, value }: AlterationOf<"setDefault">,
): Promise<ColumnPath> {
  const { path, field } = locate(transaction.schema, column);
  if (value !== null && (path.length > 1 || generationRule(field) || identityOf(field))) {
    throw cannotAlterColumn(
      path,
      "is nested, generated or an identity, so it cannot have a default",
      "Leave it as it is.",
    );
  }
  const changed = withMetadata(field, FIELD_KEYS.default, value === null ? undefined : sqlOf(value));
  await validateDefault(transaction.engine, changed);
  update(transaction, path, changed);
  return path;
}

export async function syncIdentity(
  context: AlterContext,
  { column }: AlterationOf<"syncIdentity">,
): Promise<ColumnPath> {
  const { transaction } = context;
  const { path, field } = locate(transaction.schema, column);
  const identity = identityOf(field);
  if (identity === undefined) throw cannotAlterColumn(path, "is not an identity column", "Name one that is.");
  const { start, step } = identity;
  let furthest: bigint | undefined;
  for await (const { columns } of existingRows(context, types.struct([field]))) {
    const [vector] = columns;
    for (let row = 0; vector.layout === "bigint" && row < vector.length; row++) {
      const value = vector.values[row];
      if (isValid(vector, row) && (furthest === undefined || value > furthest === step > 0n)) furthest = value;
    }
  }
  if (furthest === undefined || stepsTo(identity, furthest) < 0n) return path;
  // The mark is always a value of the sequence, which writers continue by adding the step.
  const reached = start + stepsTo(identity, furthest) * step;
  const mark = reached === furthest ? reached : reached + step;
  if (BigInt.asIntN(64, mark) !== mark) throw identityExhausted(field.name, mark);
  update(transaction, path, withIdentityMark(field, mark));
  return path;
}

function update(transaction: Transaction, path: ColumnPath, field: StructField): void {
  transaction.updateMetadata({ schema: replaceField(transaction.schema, path, field) });
}

/** The transaction itself refuses what the protocol's type widening does not allow. */
function checkRetypable(field: StructField, to: DataType, path: ColumnPath): void {
  const from = field.type;
  const change = `cannot change from ${spell(from)} to ${spell(to)}`;
  if (partsOf(from).length > 0) {
    throw cannotAlterColumn(path, change, "Alter its fields, its element, or its key and value, one by one.");
  }
  if (from.kind === "void") checkAddable(types.field(field.name, to), path);
  if (identityOf(field)) throw cannotAlterColumn(path, change, "An identity column stays BIGINT.");
  if (from.kind !== "string" || !isBounded(to)) return;
  if (!isBounded(from) || to.bound.keyword === "char" || to.bound.length < from.bound.length) {
    throw cannotAlterColumn(
      path,
      change,
      "Use a longer VARCHAR or STRING, or limit the length with a CHECK constraint.",
    );
  }
}
