export { LocalFileSystem } from "./local-file-system.js";
export { pathToDirectoryUrl } from "./paths.js";
