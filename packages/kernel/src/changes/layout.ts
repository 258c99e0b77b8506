import type { Action } from "../actions/actions.js";
import type { AbortOptions } from "../engine/file-system.js";
import { stateActionsIn } from "../log/commits.js";
import type { Definition } from "../log/definition.js";
import { readNewestFirst } from "../log/lines.js";
import { PHYSICAL_NAME_KEY } from "../schema/metadata-keys.js";
import { fieldIndex } from "../schema/tools.js";
import { type DataType, type StructField, types } from "../schema/types.js";
import { layoutOf, type TableLayout } from "../snapshot/layout.js";
import { incompatibilityOf } from "./compatibility.js";
import { feedNotEnabled, feedSchemaChanged, reservedColumn } from "./errors.js";
import type { ResolvedRange } from "./range.js";

export const CHANGE_TYPE = "_change_type";
export const COMMIT_VERSION = "_commit_version";
export const COMMIT_TIMESTAMP = "_commit_timestamp";

const feedField = (name: string, type: DataType): StructField =>
  types.field(name, type, { metadata: { [PHYSICAL_NAME_KEY]: name } });

const FEED_FIELDS = [
  feedField(CHANGE_TYPE, types.string),
  feedField(COMMIT_VERSION, types.long),
  feedField(COMMIT_TIMESTAMP, types.timestamp),
];

/**
 * The table's layout with the feed's columns. Those that are the same for a whole file are treated as partition
 * columns: the commit's version and time, and, unless the file is a change file, the kind of change.
 */
export function feedLayout(table: TableLayout, files: "data" | "cdc"): TableLayout {
  const taken = FEED_FIELDS.find(({ name }) => fieldIndex(table.schema, name) >= 0);
  if (taken) throw reservedColumn(taken.name);
  const constants = [COMMIT_VERSION, COMMIT_TIMESTAMP, ...(files === "data" ? [CHANGE_TYPE] : [])];
  return {
    schema: types.struct([...table.schema.fields, ...FEED_FIELDS]),
    partitionColumns: [...table.partitionColumns, ...constants],
    columnMapping: table.columnMapping,
  };
}

/** The protocols and metadata that the commits after the first of a range set, oldest first. */
async function redefinitions(range: ResolvedRange, options: AbortOptions): Promise<[number, Action[]][]> {
  const commits = range.commits.slice(1);
  const versions = new Map(commits.map(({ url, version }) => [url, version]));
  const found = new Map<number, Action[]>();
  for await (const texts of readNewestFirst(range.snapshot.log(options), commits)) {
    for (const text of texts) {
      const defining = stateActionsIn(text).filter(({ kind }) => kind === "protocol" || kind === "metaData");
      const version = versions.get(text.url) ?? range.from;
      if (defining.length > 0) found.set(version, [...(found.get(version) ?? []), ...defining]);
    }
  }
  return [...found].reverse();
}

/** The layout in which to give a range's rows. Refuses a range that has no one layout, or lacks a needed feed. */
export async function layoutOfRange(
  range: ResolvedRange,
  needsFeed: boolean,
  { signal }: AbortOptions,
): Promise<TableLayout> {
  const { snapshot, from, to } = range;
  if (from > to) return snapshot;
  const checkFeed = ({ metadata }: Definition, version: number): void => {
    const isOn = metadata.configuration["delta.enableChangeDataFeed"]?.toLowerCase() === "true";
    if (needsFeed && !isOn) throw feedNotEnabled(snapshot.url, version);
  };
  const steps = await redefinitions(range, { signal });
  const first = to === snapshot.version && steps.length === 0 ? snapshot : await snapshot.at({ version: from, signal });
  checkFeed(first, from);
  let definition: Definition = first;
  let layout: TableLayout = first;
  for (const [version, actions] of steps) {
    definition = {
      protocol: actions.find((action) => action.kind === "protocol") ?? definition.protocol,
      metadata: actions.find((action) => action.kind === "metaData") ?? definition.metadata,
    };
    checkFeed(definition, version);
    const next = layoutOf(definition, snapshot.url);
    const reason = incompatibilityOf(layout, next);
    if (reason) throw feedSchemaChanged(version, reason);
    layout = next;
  }
  // As in Spark, a table without column mapping gives its changes in its present schema.
  return snapshot.columnMapping === "none" && !incompatibilityOf(layout, snapshot) ? snapshot : layout;
}
