import type { AddFile, AppTransaction, RemoveFile } from "../actions/actions.js";
import { invalidArgument } from "./errors.js";
import { isUserDomain } from "./metadata/table-edit.js";

/** Copies the path and deletion vector exactly, as readers match on them. The commit sets the deletion's time. */
export function removalOf(file: AddFile, dataChange: boolean): RemoveFile {
  const { kind: _kind, modificationTime: _time, clusteringProvider: _provider, ...kept } = file;
  return { ...kept, kind: "remove", dataChange, extendedFileMetadata: true };
}

/** Checks a caller's application id and version. */
export function appTransaction(appId: string, version: bigint | number): AppTransaction {
  if (typeof appId !== "string" || appId === "") {
    throw invalidArgument("The application id is empty or not a string.", "Pass a name that only this writer uses.");
  }
  const whole = typeof version === "bigint" ? BigInt.asIntN(64, version) === version : Number.isSafeInteger(version);
  if (!whole) {
    throw invalidArgument(
      `The application version ${version} is not a 64-bit integer.`,
      "Pass a bigint or a whole number.",
    );
  }
  return { kind: "txn", appId, version: BigInt(version) };
}

/** Checks a caller's domain and its configuration. */
export function checkUserDomain(domain: string, configuration: string): void {
  if (typeof domain !== "string" || domain === "" || typeof configuration !== "string") {
    throw invalidArgument("A domain needs a name and a configuration, both strings.", "Pass objects as JSON text.");
  }
  if (!isUserDomain(domain)) {
    throw invalidArgument(
      `The domain ${domain} belongs to the protocol.`,
      'Choose a name that does not begin with "delta.".',
    );
  }
}
