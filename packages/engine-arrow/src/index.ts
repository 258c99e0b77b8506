export { createJsonHandler } from "./json/handler.js";
