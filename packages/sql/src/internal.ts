// For deltasql, which is released together with this package. Not a supported interface.
export { isCompleteScript } from "./completeness.js";
export { MAX_SCRIPT_LENGTH } from "./parse/script.js";
export { holdsSecret } from "./secrets.js";
export { decodeText } from "./text.js";
