export type { ConformanceCase, ConformanceReport } from "./conformance.js";
export { checkEngine, type EngineCheckOptions, engineCases } from "./engine/check-engine.js";
export type { Fault, FaultOptions } from "./faults.js";
export { checkFileSystem, type FileSystemCheckOptions, fileSystemCases } from "./file-system/check-file-system.js";
export { InstrumentedFileSystem, type InstrumentOptions } from "./instrumented-file-system.js";
export type { RecordedRequest, StorageRequest } from "./request-log.js";
export { seededRandom } from "./seeded-random.js";
