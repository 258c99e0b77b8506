import { DeltaError } from "../errors/delta-error.js";

export const feedNotEnabled = (url: string, version: number): DeltaError =>
  new DeltaError(
    "CHANGE_FEED_NOT_ENABLED",
    `The change feed of ${url} was not recorded for version ${version}.`,
    "Set the table property delta.enableChangeDataFeed to true, and read from the version that sets it.",
    { details: { version } },
  );

export const feedSchemaChanged = (version: number, reason: string): DeltaError =>
  new DeltaError(
    "CHANGE_FEED_SCHEMA_CHANGED",
    `One schema cannot describe the changes both before and after version ${version}: ${reason}.`,
    `Read up to version ${version - 1}, and then from version ${version}.`,
    { details: { version } },
  );

export const notAnAppend = (version: number): DeltaError =>
  new DeltaError(
    "NOT_AN_APPEND",
    `Version ${version} deletes or changes rows, which a reader of appends cannot report.`,
    "Read the change feed, or pass over such commits with skipChangeCommits.",
    { details: { version } },
  );

export const reservedColumn = (name: string): DeltaError =>
  new DeltaError(
    "UNSUPPORTED_OPERATION",
    `The table has a column "${name}", a name that the change feed needs for itself.`,
    "Rename the column.",
    { details: { column: name } },
  );

export const backwardRange = (): DeltaError =>
  new DeltaError("INVALID_ARGUMENT", "The range of changes ends before it starts.", "Swap its two ends.");
