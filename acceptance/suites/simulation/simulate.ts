import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { isDeltaError } from "@delta-kernel/kernel";
import { ObjectStoreFileSystem } from "@delta-kernel/kernel/storage";
import { isConflict } from "@delta-kernel/kernel/transaction";
import { type AccessOptions, DeltaTable } from "@delta-kernel/table";
import { type Fault, FaultyService } from "./faulty-service.js";
import { type Change, type History, type Outcome, PARTS, rowText, violationsOf } from "./model.js";
import { VirtualWorld } from "./virtual-world.js";

export interface Run {
  readonly history: History;
  readonly faults: readonly Fault[];
  /** The maintenance that ran to its end, and the files that it deleted. */
  readonly upkeep: readonly string[];
  readonly violations: readonly string[];
}

const LOCATION = "simulated://bucket/table/";
const WRITERS = 3;
const ROUNDS = 3;
/** All actors start a round within a second or so. Rounds are further apart than the table's retention. */
const ROUND_MS = 26 * 60 * 60 * 1000;

/** Writers, readers and maintenance on one table in a faulty store. The seed decides everything. */
export async function simulate(seed: number, { honoursConditions = true } = {}): Promise<Run> {
  const world = new VirtualWorld(seed);
  const service = new FaultyService(world, honoursConditions);
  const simulation = new Simulation(world, service);
  await world.run(simulation.create());
  service.faultRate = world.pick([0.02, 0.1, 0.25]);
  for (let round = 0; round < ROUNDS; round++) await world.run(simulation.round(round));
  service.faultRate = 0;
  await world.run(world.sleep(ROUND_MS));
  await world.run(simulation.readAfresh());
  const { history, upkeep, surprises } = simulation;
  return {
    history,
    upkeep: [
      ...upkeep,
      ...service.deleted.map((url) => (url.includes("/_delta_log/") ? "log file expired" : "data file deleted")),
    ],
    faults: service.faults,
    violations: [...violationsOf(history, service.commits), ...surprises],
  };
}

class Simulation {
  readonly history: History = { changes: [], reads: [] };
  readonly upkeep: string[] = [];
  /** Errors that neither a fault nor a race explains. */
  readonly surprises: string[] = [];
  readonly #world: VirtualWorld;
  readonly #access: AccessOptions;
  readonly #handles = new Map<string, DeltaTable>();

  constructor(world: VirtualWorld, service: FaultyService) {
    this.#world = world;
    // With few attempts, failures often reach the commit logic instead of ending in the store's retries.
    const fileSystem = new ObjectStoreFileSystem(service, { environment: world, maxAttempts: world.pick([1, 2, 4]) });
    this.#access = {
      storage: { fileSystem },
      engine: (options) => createArrowEngine({ ...options, environment: world }),
    };
  }

  async create(): Promise<void> {
    const flag = (): string => this.#world.pick(["true", "false"]);
    const properties = {
      "delta.checkpointInterval": this.#world.pick(["3", "5"]),
      "delta.checkpointPolicy": this.#world.pick(["classic", "v2"]),
      "delta.deletedFileRetentionDuration": "interval 1 hour",
      "delta.logRetentionDuration": "interval 2 hours",
      "delta.enableDeletionVectors": flag(),
      "delta.enableInCommitTimestamps": flag(),
    };
    await DeltaTable.create(LOCATION, {
      ...this.#access,
      schema: "batch INT, part INT, count INT",
      partitionBy: ["part"],
      properties,
    });
  }

  async round(round: number): Promise<void> {
    await this.#world.sleep(ROUND_MS);
    const writers = Array.from({ length: WRITERS }, (_, writer) => () => this.#write(writer, round));
    const actors = [
      ...writers,
      () => this.#read("follower"),
      () => this.#read(`newcomer ${round}`),
      () => this.#maintain(),
    ];
    await Promise.all(
      actors.map(async (act) => {
        await this.#world.sleep(this.#world.random() * 1500);
        await act().catch((error: unknown) => this.#judge(error));
      }),
    );
  }

  async readAfresh(): Promise<void> {
    await this.#read("auditor").catch((error: unknown) => this.surprises.push(`the final read failed: ${error}`));
  }

  async #write(writer: number, round: number): Promise<void> {
    const appended = this.history.changes.filter(
      ({ change, outcome }) => change.kind === "append" && typeof outcome === "number",
    );
    const kind =
      appended.length === 0
        ? "append"
        : this.#world.pick(["append", "append", "increment", "increment", "delete"] as const);
    const batch = kind === "append" ? round * WRITERS + writer : this.#world.pick(appended).change.batch;
    // An append may start from an old handle, whose version may since have expired from the log.
    const table = await this.#handle(`writer ${writer}`, kind !== "append");
    const change = { id: `${kind} ${round}.${writer}`, kind, batch };
    const outcome = await apply(table, change).catch((error: unknown): Outcome => {
      this.#judge(error);
      return isDeltaError(error, "COMMIT_OUTCOME_UNKNOWN") ? "unknown" : "failed";
    });
    this.history.changes.push({ change, outcome });
  }

  async #read(reader: string): Promise<void> {
    const notBefore = Math.max(
      0,
      ...this.history.changes.map(({ outcome }) => (typeof outcome === "number" ? outcome : 0)),
    );
    const table = await this.#handle(reader, true);
    const rows = (await table.scan().toArray()).map(({ batch, part, count }) => rowText(batch, part, count));
    this.history.reads.push({ version: table.version, rows, notBefore });
  }

  async #maintain(): Promise<void> {
    const table = await this.#handle("maintainer", true);
    const task = this.#world.pick(["checkpoint", "optimize", "vacuum", "vacuum"] as const);
    await table[task]();
    this.upkeep.push(task);
  }

  async #handle(actor: string, refresh: boolean): Promise<DeltaTable> {
    const known = this.#handles.get(actor);
    if (refresh) await known?.refresh();
    const table = known ?? (await DeltaTable.open(LOCATION, this.#access));
    this.#handles.set(actor, table);
    return table;
  }

  #judge(error: unknown): void {
    if (isConflict(error) || isDeltaError(error, "STORAGE_FAILED", "COMMIT_OUTCOME_UNKNOWN")) return;
    this.surprises.push(error instanceof Error ? `${Reflect.get(error, "code")}: ${error.stack}` : String(error));
  }
}

async function apply(table: DeltaTable, { id, kind, batch }: Change): Promise<Outcome> {
  if (kind === "append") {
    return (
      await table.append(
        PARTS.map((part) => ({ batch, part, count: 0 })),
        { userMetadata: id },
      )
    ).version;
  }
  const options = { where: `batch = ${batch}`, userMetadata: id };
  const result = await (kind === "delete"
    ? table.delete(options)
    : table.update({ ...options, set: { count: "count + 1" } }));
  return result.committed ? result.version : "failed";
}
