export { DeltaError, type ErrorCode, isDeltaError } from "@delta-kernel/kernel";
