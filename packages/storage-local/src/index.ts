export { LocalFileSystem } from "./local-file-system.js";
export { directoryUrl } from "./paths.js";
