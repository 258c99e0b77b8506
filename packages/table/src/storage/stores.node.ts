import { pathToFileURL } from "node:url";
import { type FileSystem, isDeltaError } from "@delta-kernel/kernel";
import { invalidLocation } from "@delta-kernel/kernel/storage";
import { LocalFileSystem } from "@delta-kernel/storage-local";
import { missingStorePackage, unknownScheme } from "./errors.js";
import { HTTP_SCHEMES, openHttpStore } from "./http-store.js";
import type { StoreRequest } from "./options.js";
import { AZURE_SCHEMES, addressOf, S3_SCHEMES } from "./store-identity.js";

export function urlOfPath(path: string): string {
  return pathToFileURL(path).href;
}

/** `isHomeService` is false for a service other than the table's, which the environment's secrets may not be for. */
export async function openBuiltInStore(request: StoreRequest, isHomeService: boolean): Promise<FileSystem> {
  const { kind } = addressOf(request.url);
  if (HTTP_SCHEMES.includes(kind)) return openHttpStore(request, process.env);
  if (kind === "azure") return openAzureStore(request, isHomeService);
  if (kind !== "file" && kind !== "s3") {
    throw unknownScheme(request.url, kind, ["file", ...HTTP_SCHEMES, ...S3_SCHEMES, ...AZURE_SCHEMES]);
  }
  if (request.query !== "") throw invalidLocation(request.url, "it has a query string", "Write a literal ? as %3F.");
  return kind === "s3" ? openS3Store(request) : new LocalFileSystem();
}

async function openS3Store({ url, settings }: StoreRequest): Promise<FileSystem> {
  const s3 = await optional(url, "@delta-kernel/storage-s3", import("@delta-kernel/storage-s3"));
  return new s3.S3FileSystem(s3.s3OptionsFrom(settings));
}

async function openAzureStore(request: StoreRequest, isHomeService: boolean): Promise<FileSystem> {
  try {
    const azure = await optional(request.url, "@delta-kernel/storage-azure", import("@delta-kernel/storage-azure"));
    return new azure.AzureFileSystem(await azure.azureOptionsFrom({ ...request, requireNamedAccount: !isHomeService }));
  } catch (error) {
    // Plain HTTP can still read a public or signed account URL.
    const isReadable = request.url.startsWith("https:") && Object.keys(request.settings).length === 0;
    if (isReadable && isDeltaError(error, "MISSING_PACKAGE")) return openHttpStore(request, process.env);
    throw error;
  }
}

async function optional<Package>(url: string, name: string, loading: Promise<Package>): Promise<Package> {
  try {
    return await loading;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw missingStorePackage(url, name, error);
  }
}
