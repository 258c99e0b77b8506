export { createArrowEngine } from "./engine.js";
