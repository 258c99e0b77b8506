import type { DomainMetadata, Protocol } from "../../actions/actions.js";
import type { Environment } from "../../engine/engine.js";
import { supportsFeature } from "../../features/features.js";
import type { ColumnPath } from "../../schema/types.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import { withFeatures } from "../protocol/upgrade.js";
import { withProtocol } from "./change.js";
import { CLUSTERING_DOMAIN, parseClustering, printClustering } from "./clustering.js";
import type { TableState } from "./definition.js";

/** A table's metadata, protocol and domains as a transaction has changed them so far. */
export class TableEdit {
  state: TableState;
  /** Whether the files from before cannot be read under the new metadata. */
  replacesData = false;

  readonly #snapshot: Snapshot | undefined;
  readonly #environment: Environment;
  /** New configurations; `null` removes a domain. */
  readonly #domains = new Map<string, string | null>();
  #dropsOtherDomains = false;

  constructor(state: TableState, snapshot: Snapshot | undefined, environment: Environment) {
    this.state = { metadata: state.metadata, protocol: state.protocol, schema: state.schema };
    this.#snapshot = snapshot;
    this.#environment = environment;
  }

  setProtocol(protocol: Protocol): void {
    this.state = withProtocol(this.state, protocol, this.#environment);
  }

  setDomain(domain: string, configuration: string | null): void {
    if (configuration !== null) this.setProtocol(withFeatures(this.state.protocol, ["domainMetadata"]));
    this.#domains.set(domain, configuration);
  }

  /** Forgets the domains of a table that is being replaced. */
  dropDomains(): void {
    this.#domains.clear();
    this.#dropsOtherDomains = true;
  }

  setClustering(columns: readonly ColumnPath[]): void {
    if (columns.length === 0 && !supportsFeature(this.state.protocol, "clustering")) return;
    const configuration = printClustering(this.state, columns);
    this.setProtocol(withFeatures(this.state.protocol, ["clustering"]));
    this.#domains.set(CLUSTERING_DOMAIN, configuration);
  }

  /** The clustering columns, by physical path. */
  async clustering(): Promise<ColumnPath[]> {
    if (!supportsFeature(this.state.protocol, "clustering")) return [];
    return parseClustering(
      this.#domains.get(CLUSTERING_DOMAIN) ?? (await this.#snapshot?.domainMetadata(CLUSTERING_DOMAIN)),
    );
  }

  /** The actions that change domains. A removal holds the configuration that it removes. */
  async domainActions(): Promise<DomainMetadata[]> {
    const removes = this.#dropsOtherDomains || [...this.#domains.values()].includes(null);
    const existing = removes ? ((await this.#snapshot?.domains()) ?? []) : [];
    const removed = existing.filter(({ domain }) =>
      this.#domains.has(domain) ? this.#domains.get(domain) === null : this.#dropsOtherDomains && isUserDomain(domain),
    );
    const set = [...this.#domains].flatMap(([domain, configuration]): DomainMetadata[] =>
      configuration === null ? [] : [{ kind: "domainMetadata", domain, configuration, removed: false }],
    );
    return [...removed.map((action) => ({ ...action, removed: true })), ...set];
  }
}

/** The domains that begin with `delta.` belong to features of the protocol. */
export function isUserDomain(domain: string): boolean {
  return !domain.toLowerCase().startsWith("delta.");
}
