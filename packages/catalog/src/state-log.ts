import { randomBytes } from "node:crypto";
import { type FileSystem, isDeltaError } from "@delta-kernel/kernel";
import { collect, decodeUtf8, encodeUtf8 } from "@delta-kernel/kernel/toolkit";
import type { CatalogState } from "./entries.js";
import { damagedCatalog, newerCatalog } from "./errors.js";
import { DEFAULT_NAMESPACE } from "./names.js";

const FORMAT_VERSION = 1;
const KEPT_FILES = 10;
const REMEMBERED_CHANGES = 256;
const STATE_FILE = /\/(\d{20})\.json$/;

interface StateFile extends CatalogState {
  readonly formatVersion: number;
  /** Random ids of the changes that led here, newest last. */
  readonly changes: readonly string[];
}

interface Revision {
  readonly number: number;
  readonly state: StateFile;
  /** The files that were there, oldest first. */
  readonly urls: readonly string[];
}

/**
 * A catalog's states as numbered files. A change creates the next number only if it is absent, so of two racing
 * processes one wins and the other starts again. There is no lock for a killed process to leave behind.
 */
export class StateLog {
  constructor(
    private readonly fileSystem: FileSystem,
    private readonly directory: string,
  ) {}

  async read(): Promise<CatalogState> {
    return (await this.latest()).state;
  }

  /** Saves what `change` does to the newest state. It runs again after each lost race. */
  async update<T>(change: (state: CatalogState) => T): Promise<T> {
    for (;;) {
      const { number, state } = await this.latest();
      const before = JSON.stringify(state);
      const result = change(state);
      if (JSON.stringify(state) === before || (await this.save(number + 1, state))) return result;
    }
  }

  private async save(number: number, state: StateFile): Promise<boolean> {
    const id = randomBytes(6).toString("base64url");
    const next: StateFile = { ...state, changes: [...state.changes, id].slice(-REMEMBERED_CHANGES) };
    try {
      await this.fileSystem.create(
        `${this.directory}${String(number).padStart(20, "0")}.json`,
        encodeUtf8(JSON.stringify(next)),
      );
    } catch (error) {
      if (isDeltaError(error, "FILE_EXISTS")) return false;
      throw error;
    }
    // A slow process can win a number whose file was tidied away long ago. Only the newest state says what counted.
    const newest = await this.latest();
    await this.fileSystem.delete(newest.urls.slice(0, -KEPT_FILES));
    return newest.state.changes.includes(id);
  }

  private async latest(): Promise<Revision> {
    for (;;) {
      const files = await collect(this.fileSystem.list(this.directory));
      const urls = files.map((file) => file.url).filter((url) => STATE_FILE.test(url));
      const url = urls.at(-1);
      if (url === undefined) return { number: -1, state: emptyState(), urls };
      try {
        const state = parseState(url, await this.fileSystem.read(url));
        return { number: Number(STATE_FILE.exec(url)?.[1]), state, urls };
      } catch (error) {
        if (!isDeltaError(error, "FILE_NOT_FOUND")) throw error;
      }
    }
  }
}

function emptyState(): StateFile {
  return {
    formatVersion: FORMAT_VERSION,
    catalogs: [{ name: DEFAULT_NAMESPACE.catalog }],
    schemas: [{ ...DEFAULT_NAMESPACE, properties: [], createdTime: Date.now() }],
    tables: [],
    credentials: [],
    dataSources: [],
    fileFormats: [],
    changes: [],
  };
}

function parseState(url: string, bytes: Uint8Array): StateFile {
  let state: Partial<StateFile> | null;
  try {
    state = JSON.parse(decodeUtf8(bytes));
  } catch {
    throw damagedCatalog(url);
  }
  if (typeof state?.formatVersion !== "number") throw damagedCatalog(url);
  if (state.formatVersion !== FORMAT_VERSION) throw newerCatalog(url, state.formatVersion);
  const { catalogs, schemas, tables, credentials, dataSources, fileFormats, changes } = state;
  const lists = [catalogs, schemas, tables, credentials, dataSources, fileFormats, changes];
  if (!lists.every(Array.isArray)) throw damagedCatalog(url);
  return state as StateFile;
}
