export { rowsToBatch } from "./from-rows.js";
export { inferSchema } from "./infer.js";
export type { InputRow, Row, RowValue } from "./row.js";
export { toRows } from "./to-rows.js";
