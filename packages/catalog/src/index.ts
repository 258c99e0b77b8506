export { Catalog, type PreparedTable, type TableLocation } from "./catalog.js";
