import { DeltaError } from "@delta-kernel/kernel";
import { invalidLocation } from "@delta-kernel/kernel/storage";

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
