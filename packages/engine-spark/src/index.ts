export { connectSpark, type SparkCluster, type SparkReadOptions } from "./cluster.js";
export type { SparkOptions } from "./options.js";
export type { QueryParameter } from "./parameters.js";
