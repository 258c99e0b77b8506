export { Catalog, type PreparedTable } from "./catalog.js";
export type { TableLocation } from "./folder.js";
