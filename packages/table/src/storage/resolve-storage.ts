import type { FileSystem } from "@delta-kernel/kernel";
import { splitUrl } from "@delta-kernel/kernel/storage";
import { openBuiltInStore } from "#stores";
import { GuardedFileSystem, type Route } from "./guarded-file-system.js";
import { type Location, parseLocation } from "./location.js";
import type { AllowedLocation, ResolvedStorage, StorageOptions, StoreRequest } from "./options.js";
import { addressOf } from "./store-identity.js";

/**
 * The URL of a table or other directory, ending in `/`, and a file system for it. That serves the location's own
 * bucket, container, host or disk and the allowed locations, and rejects any other URL with `LOCATION_NOT_ALLOWED`.
 */
export async function resolveStorage(location: string | URL, options: StorageOptions = {}): Promise<ResolvedStorage> {
  return resolve(parseLocation(location, "directory"), options);
}

/** As {@link resolveStorage}, for the location of one file. */
export async function resolveFile(location: string | URL, options: StorageOptions = {}): Promise<ResolvedStorage> {
  return resolve(parseLocation(location, "file"), options);
}

async function resolve(home: Location, options: StorageOptions): Promise<ResolvedStorage> {
  const routes = (options.allowedLocations ?? []).map((allowed) =>
    routeTo(typeof allowed === "string" || allowed instanceof URL ? { location: allowed } : allowed, home, options),
  );
  const store = options.fileSystem ?? (await openStore({ ...home, settings: options.settings ?? {} }, options, true));
  return { url: home.url, fileSystem: new GuardedFileSystem(home.url, store, routes) };
}

/** The table's credentials are passed on only within the service that they were given for. */
function routeTo(allowed: AllowedLocation, home: Location, options: StorageOptions): Route {
  const location = parseLocation(allowed.location, "directory");
  const address = addressOf(location.url);
  const sameService = address.service === addressOf(home.url).service;
  const inherited = sameService && allowed.settings === undefined && location.query === "" ? options : undefined;
  const request = { ...location, settings: allowed.settings ?? inherited?.settings ?? {} };
  return {
    address,
    open: () => allowed.fileSystem ?? inherited?.fileSystem ?? openStore(request, options, sameService),
  };
}

function openStore(
  request: StoreRequest,
  { stores = {} }: StorageOptions,
  isHomeService: boolean,
): FileSystem | Promise<FileSystem> {
  const { scheme } = splitUrl(request.url);
  return Object.hasOwn(stores, scheme) ? stores[scheme](request) : openBuiltInStore(request, isHomeService);
}
