export { escapeControls } from "./terminal-text.js";
export { OUTPUT_FORMATS, type OutputFormat, type WriteRowsOptions, writeRows } from "./write-rows.js";
