export { unshredVariant } from "../data-files/unshred.js";
export { widenVector } from "../data-files/widen.js";
export { StatisticsCollector } from "../statistics/collector.js";
export {
  batchByteSize,
  bytesAt,
  columnAt,
  decimalAt,
  getValue,
  isValid,
  setDecimal,
  stringAt,
  valueReader,
  vectorByteSize,
} from "./access.js";
export { createVectorBuilder, type VectorBuilder } from "./builder.js";
export { BytesBuilder } from "./bytes-builder.js";
export { concatBatches, concatVectors } from "./concat.js";
export { batchOf, constantVector, nullVector, vectorOf } from "./create.js";
export { hashRows } from "./hash.js";
export { allocateNumbers } from "./layout.js";
export { compareValues, type RowComparator, rowComparator } from "./order.js";
export { textToValue } from "./parse.js";
export { type JsonPrintOptions, valueToJson, valueToText } from "./print.js";
export { countSelected, intersect, selectedRows, selectionOf, withValidity } from "./selection.js";
export { sliceBatch, sliceVector } from "./slice.js";
export { filterBatch, takeBatch, takeVector } from "./take.js";
export { decodeVariant } from "./variant/decode.js";
export { encodeVariant } from "./variant/encode.js";
export { variantFromJson, variantToJson } from "./variant/json.js";
export type { VariantNode } from "./variant/node.js";
export type {
  Batch,
  BigIntVector,
  BytesVector,
  DecimalVector,
  ListVector,
  MapVector,
  NullVector,
  NumberArray,
  NumberVector,
  SelectedBatch,
  Selection,
  StructVector,
  Value,
  Vector,
  VectorBase,
} from "./vector.js";
