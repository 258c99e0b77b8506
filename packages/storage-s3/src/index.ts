export { type S3Credentials, type S3Options, s3OptionsFrom } from "./options.js";
export { S3FileSystem } from "./s3-file-system.js";
