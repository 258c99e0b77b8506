export type { FileInput } from "./input/resolve.js";
export {
  type CsvOptions,
  INPUT_FORMATS,
  type InputFormat,
  type JsonOptions,
  type ReadFilesOptions,
  type RejectedRecord,
  type ValueOptions,
} from "./options.js";
export { readFiles } from "./read-files.js";
export { type FollowedBatch, type FollowOptions, follow } from "./stream/follow.js";
export { openSink, type SinkMetrics, TableSink } from "./stream/sink.js";
export type { SinkCommit, SinkOptions } from "./stream/sink-options.js";
export { withFiles } from "./with-files.js";
