import type { Action, Metadata } from "../actions/actions.js";

/** Kept beside the actions, and not in them, because they are compared and written back as they are. */
const origins = new WeakMap<Metadata, string>();

/** Notes which log file holds the metadata among `actions`, so that an error about its schema can name the file. */
export function noteOrigin(actions: Action[], url: string): Action[] {
  for (const action of actions) if (action.kind === "metaData") origins.set(action, url);
  return actions;
}

/** The URL of the log file that metadata was read from. */
export function originOf(metadata: Metadata): string | undefined {
  return origins.get(metadata);
}
