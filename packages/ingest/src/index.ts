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
export { withFiles } from "./with-files.js";
