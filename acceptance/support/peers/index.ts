export { type Canonical, type CanonicalRow, canonicalRows, sorted } from "./canonical.js";
export { type DeltaRs, deltaRs } from "./delta-rs.js";
export { peerPath } from "./installation.js";
export { PeerError } from "./request.js";
export { type Spark, type SparkSettings, spark, sparkTable } from "./spark.js";
