import { columnsOf, parseExpression, printColumnPath } from "@delta-kernel/kernel/expressions";
import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { clusteringColumns, type Transaction, tableProperties } from "@delta-kernel/kernel/transaction";
import type { CommitRecord } from "../write/commit-write.js";
import { compileConstraint, constraintKey, constraintRule, sqlOf } from "../write/rules/conditions.js";
import type { AlterationOf } from "./alteration.js";
import { constraintExists, constraintNotFound, invalidAlteration } from "./errors.js";
import { type AlterContext, checkExistingRows, columnsNamed } from "./existing-rows.js";
import { locate } from "./schema-editing.js";

export async function addConstraint(
  context: AlterContext,
  { name, condition }: AlterationOf<"addConstraint">,
): Promise<CommitRecord> {
  const { transaction } = context;
  const { engine } = transaction;
  const existing = storedKey(transaction, constraintKey(name));
  if (existing !== undefined) throw constraintExists(name, transaction.metadata.configuration[existing]);
  const sql = sqlOf(condition);
  const rule = constraintRule({ name, sql });
  const now = engine.environment.now();
  // Against the whole schema first, so that a misspelt column is told its nearest name.
  compileConstraint(engine, rule, transaction.schema, now);
  const schema = columnsNamed(
    transaction,
    columnsOf(parseExpression(sql)).map(([column]) => column),
  );
  transaction.updateMetadata({ setProperties: { [constraintKey(name)]: sql } });
  await checkExistingRows(context, schema, compileConstraint(engine, rule, schema, now));
  return { operation: "ADD CONSTRAINT", parameters: { name, expr: sql } };
}

export function dropConstraint(
  transaction: Transaction,
  { name, ifExists }: AlterationOf<"dropConstraint">,
): CommitRecord {
  const { metadata, protocol } = transaction;
  const key = storedKey(transaction, constraintKey(name));
  if (key !== undefined) transaction.updateMetadata({ unsetProperties: [key] });
  else if (!ifExists) {
    const names = tableProperties(metadata, protocol).constraints.map((constraint) => constraint.name);
    throw constraintNotFound(name, names);
  }
  const parameters = { name, expr: key && metadata.configuration[key], existed: key !== undefined };
  return { operation: "DROP CONSTRAINT", parameters };
}

export function setProperties(transaction: Transaction, { properties }: AlterationOf<"setProperties">): CommitRecord {
  for (const key of Object.keys(properties)) checkSettable(key);
  const { comment, ...others } = properties;
  transaction.updateMetadata({ setProperties: others, description: comment });
  return { operation: "SET TBLPROPERTIES", parameters: { properties } };
}

export function unsetProperties(
  transaction: Transaction,
  { keys, ifExists = false }: AlterationOf<"unsetProperties">,
): CommitRecord {
  const { configuration, description } = transaction.metadata;
  const clearsDescription = keys.includes("comment") && Boolean(description);
  const missing = keys.filter((key) => storedKey(transaction, key) === undefined && key !== "comment");
  transaction.updateMetadata({ unsetProperties: keys, description: clearsDescription ? "" : undefined });
  // Spark passes over a missing key too, but a misspelt one should not go unnoticed.
  const notices = (ifExists ? [] : missing).map((key) =>
    `The table has no property ${key}. ${didYouMean(key, Object.keys(configuration))}`.trim(),
  );
  return { operation: "UNSET TBLPROPERTIES", parameters: { properties: keys, ifExists }, notices };
}

export function raiseProtocol(
  transaction: Transaction,
  change: AlterationOf<"addFeatures" | "upgradeProtocol">,
): CommitRecord {
  if (change.kind === "addFeatures") {
    for (const feature of change.features) checkSettable(`delta.feature.${feature}`);
    transaction.addFeatures(change.features);
  } else transaction.upgradeProtocol(change);
  const { kind: _kind, ...newProtocol } = transaction.protocol;
  return { operation: "UPGRADE PROTOCOL", parameters: { newProtocol } };
}

export async function clusterBy(
  { transaction, snapshot }: AlterContext,
  { columns }: AlterationOf<"clusterBy">,
): Promise<CommitRecord> {
  const before = (await clusteringColumns(snapshot)) ?? [];
  const paths = columns.map((column) => locate(transaction.schema, column).path);
  transaction.setClustering(paths);
  const [oldClusteringColumns, newClusteringColumns] = [before, paths].map((list) =>
    list.map(printColumnPath).join(","),
  );
  return { operation: "CLUSTER BY", parameters: { oldClusteringColumns, newClusteringColumns } };
}

/** The table's own spelling of a key. Only the keys of Delta itself ignore case. */
function storedKey({ metadata }: Transaction, key: string): string | undefined {
  const lower = key.toLowerCase();
  const matches = (stored: string): boolean =>
    lower.startsWith("delta.") ? stored.toLowerCase() === lower : stored === key;
  return Object.keys(metadata.configuration).find(matches);
}

function checkSettable(key: string): void {
  const lower = key.toLowerCase();
  const refuse = (remedy: string): never => {
    throw invalidAlteration(`The property ${key} cannot be set directly.`, remedy);
  };
  if (lower.startsWith("delta.constraints.")) refuse("Use ADD CONSTRAINT, which checks the table's rows.");
  if (lower === "delta.feature.clustering" || key === "clusteringColumns") refuse("Use CLUSTER BY.");
  if (key === "location" || key === "provider") refuse("Spark reserves the key: choose another.");
}
