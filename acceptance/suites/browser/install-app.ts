import { cpSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { temporaryDirectory } from "../../support/backend.js";

const PACKAGES = join(import.meta.dirname, "../../../packages");

/** The test's page as a project with the packages in `node_modules`. Vite treats linked ones differently. */
export function installApp(): string {
  const root = temporaryDirectory();
  cpSync(join(import.meta.dirname, "app"), root, { recursive: true });
  for (const name of ["kernel", "engine-arrow", "storage-http", "storage-local", "catalog", "table"]) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(PACKAGES, name, part), join(root, "node_modules/@delta-kernel", name, part), { recursive: true });
    }
  }
  for (const name of ["apache-arrow", "flatbuffers", "parquet-wasm"]) {
    symlinkSync(realpathSync(join(PACKAGES, "engine-arrow/node_modules", name)), join(root, "node_modules", name));
  }
  return root;
}
