import type { Action, AppTransaction, DomainMetadata } from "../actions/actions.js";
import { DOMAIN_METADATA_TYPE, structOf, TXN_TYPE } from "../actions/schemas.js";
import { readCheckpointActions } from "./checkpoint-reader.js";
import { readStateActions } from "./commits.js";
import { withDetours } from "./find-segment.js";
import type { TableLog } from "./names.js";
import { coverVersions, filesOf, type LogSegment } from "./segment.js";

const LEDGER_ACTIONS = structOf({ txn: TXN_TYPE, domainMetadata: DOMAIN_METADATA_TYPE });

/** The newest transaction of each application, and the newest action of each domain, as of a version. */
export interface Ledger {
  readonly version: number;
  readonly transactions: ReadonlyMap<string, AppTransaction>;
  /** Removed domains too. */
  readonly domains: ReadonlyMap<string, DomainMetadata>;
}

/** The ledger before a table's first commit. */
export const EMPTY_LEDGER: Ledger = { version: -1, transactions: new Map(), domains: new Map() };

const isEntry = (action: Action): boolean => action.kind === "txn" || action.kind === "domainMetadata";

/** The ledger after `actions`, which come oldest first. */
export function advanceLedger(ledger: Ledger, version: number, actions: readonly Action[]): Ledger {
  if (!actions.some(isEntry)) return { ...ledger, version };
  const transactions = new Map(ledger.transactions);
  const domains = new Map(ledger.domains);
  for (const action of actions) {
    if (action.kind === "txn") transactions.set(action.appId, action);
    else if (action.kind === "domainMetadata") domains.set(action.domain, action);
  }
  return { version, transactions, domains };
}

/** The ledger of a segment. With that of an earlier version, only the commits since then are read. */
export function readLedger(log: TableLog, start: LogSegment, known?: Ledger): Promise<Ledger> {
  return withDetours(log, start, async (segment) => {
    const { version, checkpoint, changes } = segment;
    const since = known && coverVersions(filesOf(segment), known.version + 1, version);
    if (known && Array.isArray(since)) {
      return advanceLedger(known, version, (await entriesOf(readStateActions(log, since))).reverse());
    }
    const [newestFirst, base] = await Promise.all([
      entriesOf(readStateActions(log, changes)),
      checkpoint ? entriesOf(readCheckpointActions(log, checkpoint, LEDGER_ACTIONS)) : [],
    ]);
    return advanceLedger(EMPTY_LEDGER, version, [...base, ...newestFirst.reverse()]);
  });
}

async function entriesOf(chunks: AsyncIterable<readonly Action[]>): Promise<Action[]> {
  const entries: Action[] = [];
  for await (const actions of chunks) for (const action of actions) if (isEntry(action)) entries.push(action);
  return entries;
}
