import { isDeterministic } from "@delta-kernel/kernel/expressions";
import { tableProperties } from "@delta-kernel/kernel/transaction";
import type { Outcome, TableContext } from "../context.js";
import { toAssignments } from "./assignments.js";
import { changeRows, NO_REWRITES } from "./change-rows.js";
import { bindWhere, tableScope } from "./delete.js";
import { Editor } from "./editor.js";
import { candidateFiles, rowFinder } from "./find-rows.js";
import type { RowChangeResult, UpdateMetrics, UpdateOptions } from "./options.js";
import { compileUpdate } from "./row-makers.js";

/** Gives new values to the rows for which `options.where` is true. */
export function updateRows(
  context: TableContext,
  options: UpdateOptions,
): Promise<Outcome<RowChangeResult<UpdateMetrics>>> {
  return changeRows<UpdateMetrics>(context, options, {
    operation: "UPDATE",
    repeatable: true,
    nothing: { ...NO_REWRITES, numUpdatedRows: 0 },
    async stage(edit) {
      const { schema, metadata, protocol } = edit.snapshot;
      const start = context.engine.environment.now();
      edit.transaction.checkCanRemoveData();
      const scope = tableScope(edit.snapshot, options);
      const { where, parameters } = bindWhere(scope, options);
      const assignments = toAssignments(options.set, schema);
      const update = compileUpdate({ scope, before: schema, after: schema, evolves: false }, assignments);
      const editor = new Editor(edit, {
        updates: [update],
        bounds: where && isDeterministic(where) ? where : undefined,
        writesChanges: tableProperties(metadata, protocol).changeDataFeed,
      });
      const find = rowFinder(edit, where);
      let numUpdatedRows = 0;
      await editor.edit(candidateFiles(edit, where), async (file) => {
        const rows = await find(file);
        numUpdatedRows += rows.size;
        return [{ rows, update }];
      });
      const metrics = await editor.finish(start);
      const numRemovedFiles = metrics.numRemovedFiles + metrics.numDeletionVectorsAdded;
      return { parameters, metrics: { ...metrics, numRemovedFiles, numUpdatedRows } };
    },
  });
}
