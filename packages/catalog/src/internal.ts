// For @delta-kernel/sql, which is released together with this package. Not a supported interface.
export type { CatalogContents, NamedObjects } from "./contents.js";
export { credentialKind } from "./credentials.js";
export type {
  CredentialEntry,
  DataSourceEntry,
  DeltaTableEntry,
  ExternalTableEntry,
  FileFormatEntry,
  FileTableEntry,
  Namespace,
  ObjectName,
  Properties,
  RejectLimit,
  SchemaEntry,
  SecretReference,
  StoredData,
  TableEntry,
  ViewEntry,
} from "./entries.js";
export { objectExists, objectInUse, tableNotFound, wrongObjectType } from "./errors.js";
export { absoluteLocation, type ExternalLocation, locateExternal, urlOf } from "./external-location.js";
export { CatalogFolder, type TableLocation } from "./folder.js";
export { DEFAULT_NAMESPACE, printName, printNamespace, sameName, sameNamespace } from "./names.js";
