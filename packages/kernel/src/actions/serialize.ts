import { stringifyJson } from "../json/stringify.js";
import type { JsonValue } from "../json/value.js";
import { encodeUtf8 } from "../text/utf8.js";
import type { Action, DeletionVectorDescriptor } from "./actions.js";

/** An action as one line of a commit, with its line break. */
export function serializeAction(action: Action): string {
  const line = { [action.kind]: actionFields(action) };
  // Only these two can hold a bigint, and a commit may have a million of the others.
  const exact = action.kind === "txn" || action.kind === "commitInfo";
  return `${exact ? stringifyJson(line as JsonValue) : JSON.stringify(line)}\n`;
}

/** Actions as lines of a commit. */
export function encodeActions(actions: readonly Action[]): Uint8Array {
  return encodeUtf8(actions.map(serializeAction).join(""));
}

/** The fields that the log holds for an action. Unset ones are `undefined`, never null: some readers choke on nulls. */
export function actionFields(action: Action): object {
  switch (action.kind) {
    case "add":
      return {
        path: action.path,
        partitionValues: action.partitionValues,
        size: action.size,
        modificationTime: action.modificationTime,
        dataChange: action.dataChange,
        stats: action.stats ?? undefined,
        tags: action.tags ?? undefined,
        deletionVector: vectorFields(action.deletionVector),
        baseRowId: action.baseRowId ?? undefined,
        defaultRowCommitVersion: action.defaultRowCommitVersion ?? undefined,
        clusteringProvider: action.clusteringProvider ?? undefined,
      };
    case "remove":
      return {
        path: action.path,
        deletionTimestamp: action.deletionTimestamp ?? undefined,
        dataChange: action.dataChange,
        extendedFileMetadata: action.extendedFileMetadata ?? undefined,
        partitionValues: action.partitionValues ?? undefined,
        size: action.size ?? undefined,
        stats: action.stats ?? undefined,
        tags: action.tags ?? undefined,
        deletionVector: vectorFields(action.deletionVector),
        baseRowId: action.baseRowId ?? undefined,
        defaultRowCommitVersion: action.defaultRowCommitVersion ?? undefined,
      };
    case "cdc": {
      const { path, partitionValues, size, tags } = action;
      return { path, partitionValues, size, tags: tags ?? undefined, dataChange: false };
    }
    case "commitInfo":
      return action.fields;
    default: {
      const { kind: _, ...fields } = action;
      return fields;
    }
  }
}

function vectorFields(vector: DeletionVectorDescriptor | undefined): object | undefined {
  if (!vector) return undefined;
  const { storageType, pathOrInlineDv, offset, sizeInBytes, cardinality } = vector;
  return { storageType, pathOrInlineDv, offset: offset ?? undefined, sizeInBytes, cardinality };
}
