import { DeltaError } from "@delta-kernel/kernel";
import { invalidLocation, redactUrl } from "@delta-kernel/kernel/storage";

export function locationNotAllowed(url: string, home: string): DeltaError {
  const file = redactUrl(url);
  return new DeltaError(
    "LOCATION_NOT_ALLOWED",
    `${file} is outside the store of ${home}.`,
    "If you trust the table, add that file's directory to storage.allowedLocations (--allow-location).",
    { details: { file } },
  );
}

export function unknownScheme(url: string, scheme: string, known: readonly string[]): DeltaError {
  return invalidLocation(
    url,
    `no store serves the scheme "${scheme}" here`,
    `Use one of ${known.join(", ")}, or register a store in storage.stores.`,
  );
}

export function missingStorePackage(url: string, name: string, cause: unknown): DeltaError {
  return new DeltaError("MISSING_PACKAGE", `${url} needs the package ${name}.`, `Run: npm install ${name}`, {
    cause,
    details: { package: name },
  });
}
