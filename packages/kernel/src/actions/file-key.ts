import { canonicalPath } from "../paths/log-paths.js";
import type { DeletionVectorDescriptor } from "./actions.js";

/** The protocol's unique id of a deletion vector. */
export function deletionVectorId({ storageType, pathOrInlineDv, offset }: DeletionVectorDescriptor): string {
  return offset === undefined ? `${storageType}${pathOrInlineDv}` : `${storageType}${pathOrInlineDv}@${offset}`;
}

/** What identifies a logical file: its path, however that is escaped, together with its deletion vector. */
export function fileKey(file: { readonly path: string; readonly deletionVector?: DeletionVectorDescriptor }): string {
  const path = canonicalPath(file.path);
  return file.deletionVector ? `${path}\0${deletionVectorId(file.deletionVector)}` : path;
}
