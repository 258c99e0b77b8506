import type { Metadata, Protocol } from "../../actions/actions.js";
import { FEATURES_WRITER_VERSION, featureRule, supportsFeature } from "../../features/features.js";
import { unsupportedWriterFeature } from "../errors.js";

/** Throws `UNSUPPORTED_WRITER_FEATURE`, naming the feature, unless commits to this table would be correct. */
export function checkWritable(table: { readonly protocol: Protocol; readonly metadata: Metadata }): void {
  checkWriterProtocol(table.protocol);
  const formats = table.metadata.configuration["delta.universalFormat.enabledFormats"]?.trim();
  if (formats) {
    throw unsupportedWriterFeature(
      "universalFormat",
      `The table keeps ${formats} metadata beside its log (delta.universalFormat.enabledFormats), which a commit would leave stale.`,
    );
  }
}

/** The protocol's half of {@link checkWritable}: enough for work that makes no commit, such as a checkpoint. */
export function checkWriterProtocol(protocol: Protocol): void {
  const version = protocol.minWriterVersion;
  if (version > FEATURES_WRITER_VERSION) {
    throw unsupportedWriterFeature(
      `writer version ${version}`,
      `The table needs writer version ${version}, which is not supported.`,
    );
  }
  const listed = new Set([...(protocol.writerFeatures ?? []), ...(protocol.readerFeatures ?? [])]);
  const missing = [...listed].filter((name) => !featureRule(name)?.writes);
  if (missing.length === 0) return;
  const names = missing.join(", ");
  throw unsupportedWriterFeature(names, `The table needs writer features that are not supported: ${names}.`);
}

/** Whether writers must give new files row ids, which begins before row tracking is enabled. */
export function assignsRowIds(protocol: Protocol, metadata: Metadata): boolean {
  const suspended = metadata.configuration["delta.rowTrackingSuspended"]?.toLowerCase() === "true";
  return supportsFeature(protocol, "rowTracking") && !suspended;
}
