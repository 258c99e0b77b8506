import type { StatementContext } from "../context.js";
import type { Statement, StatementOf } from "../parse/statements.js";
import { textOf } from "../query/query.js";
import { resolveQuery } from "../query/run-query.js";
import { done, type Outcome } from "../result.js";
import { createTable } from "./create-table.js";
import { describeDetail, describeHistory } from "./describe-delta.js";
import { describeQuery, describeTable } from "./describe-table.js";
import {
  createDataSource,
  createExternalTable,
  createFileFormat,
  dropExternal,
  setCredential,
  showExternal,
} from "./external.js";
import { insert } from "./insert.js";
import { convert, generateManifest, optimize, refresh, restore, vacuum } from "./maintenance.js";
import { alterTable, alterView, commentOnTable, createView, drop, rename, setLocation } from "./names.js";
import { deleteRows, merge, truncate, update } from "./row-changes.js";
import { alterSchema, createCatalog, createSchema, dropCatalog, dropSchema, use } from "./schemas.js";
import {
  changeSetting,
  describeSchema,
  showCatalogs,
  showColumns,
  showPartitions,
  showProperties,
  showSchemas,
  showTables,
} from "./show.js";
import { showCreateTable } from "./show-create.js";

type Runner<Kind extends Statement["kind"]> = (
  context: StatementContext,
  statement: StatementOf<Kind>,
) => Promise<Outcome>;

const RUNNERS: { readonly [Kind in Statement["kind"]]: Runner<Kind> } = {
  query,
  createTable,
  createView,
  alterTable,
  alterView,
  rename,
  setLocation,
  commentOnTable,
  drop,
  insert,
  update,
  delete: deleteRows,
  merge,
  truncate,
  optimize,
  vacuum,
  restore,
  convert,
  generateManifest,
  refresh,
  set: changeSetting,
  reset: changeSetting,
  describeQuery,
  describeTable,
  describeHistory,
  describeDetail,
  describeSchema,
  showCatalogs,
  showSchemas,
  showTables,
  showViews: showTables,
  showColumns,
  showPartitions,
  showProperties,
  showCreateTable,
  showExternal,
  use,
  createCatalog,
  dropCatalog,
  createSchema,
  alterSchema,
  dropSchema,
  setCredential,
  createDataSource,
  createFileFormat,
  createExternalTable,
  dropExternal,
  nothing: async (_, { reason }) => done(`Nothing to do. ${reason}`),
};

/** Runs a parsed statement. */
export function runStatement<Kind extends Statement["kind"]>(
  context: StatementContext,
  statement: StatementOf<Kind>,
): Promise<Outcome> {
  const runner: Runner<Kind> = RUNNERS[statement.kind as Kind];
  return runner(context, statement);
}

async function query(context: StatementContext, statement: StatementOf<"query">): Promise<Outcome> {
  const rows = await (await resolveQuery(context, statement.query)).run();
  if (!/^(?:SET|RESET|CREATE|DROP)\b/i.test(textOf(statement.query))) return { rows };
  await rows.close();
  return done("Done.");
}
