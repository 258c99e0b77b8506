export { createArrowEngine } from "./engine.js";
export { createJsonHandler, type JsonHandlerOptions } from "./json/handler.js";
