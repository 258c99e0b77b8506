import { createArrowEngine } from "@delta-kernel/engine-arrow";
import { DeltaError, decodePath, Snapshot } from "@delta-kernel/kernel";
import { type ResolvedStorage, resolveStorage } from "@delta-kernel/table";
import type { Source } from "../protocol.js";
import { FolderFileSystem, tableInFolder } from "./folder-file-system.js";
import { ServedFileSystem } from "./served-file-system.js";

/** A wrong address or a missing CORS rule should show in a moment, and not after a long series of retries. */
const SETTINGS = { DELTA_MAX_ATTEMPTS: "3" };

export async function openSource(
  source: Source,
  signal: AbortSignal,
): Promise<{ snapshot: Snapshot; name: string; location: string }> {
  const { url, fileSystem } = await storageOf(source, signal);
  const snapshot = await Snapshot.load(createArrowEngine({ fileSystem }), url, { signal });
  const location = decodePath(url.replace(/^(?:folder:\/\/local\/|file:\/\/)/, "")).replace(/\/$/, "");
  return { snapshot, location, name: snapshot.metadata.name || location.slice(location.lastIndexOf("/") + 1) };
}

async function storageOf(source: Source, signal: AbortSignal): Promise<ResolvedStorage> {
  switch (source.kind) {
    case "url":
      if (/^https?:\/\//i.test(source.url)) return resolveStorage(source.url, { settings: SETTINGS });
      throw new DeltaError(
        "INVALID_LOCATION",
        "A browser can open only addresses that start with https:// or http://.",
        "For a path, s3:// or abfss://, run deltactl explore with that location, or choose a folder.",
      );
    case "folder":
      return { url: tableInFolder(source.files), fileSystem: new FolderFileSystem(source.files) };
    case "served": {
      const fileSystem = new ServedFileSystem(source.key);
      return { url: await fileSystem.tableUrl(signal), fileSystem };
    }
  }
}
