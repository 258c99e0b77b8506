export { fromRecordBatch } from "./from-arrow.js";
export { fromArrowSchema, toArrowSchema } from "./schema.js";
export { toArrowTable, toRecordBatch } from "./to-arrow.js";
