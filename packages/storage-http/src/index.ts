export { HttpFileSystem } from "./http-file-system.js";
export { type HttpOptions, httpOptionsFrom } from "./options.js";
