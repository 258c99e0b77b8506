import type { S3ClientConfig } from "@aws-sdk/client-s3";
import { DeltaError } from "@delta-kernel/kernel";
import { type ObjectStoreOptions, requestPolicyOf, type Settings, SettingsReader } from "@delta-kernel/kernel/storage";

/** An access key, which is temporary if it has a session token. */
export interface S3Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
  readonly expiration?: Date;
}

/** Options of {@link S3FileSystem}. Whatever is left out comes from the AWS SDK's usual sources. */
export interface S3Options extends ObjectStoreOptions {
  /**
   * A key; a function that is called again before its key expires, and when S3 says that it has; or `anonymous`, for a
   * public bucket. By default, the SDK's chain: variables, profiles, SSO, web identity, container and instance roles.
   */
  readonly credentials?: S3Credentials | (() => Promise<S3Credentials>) | "anonymous";
  /** A profile in the shared AWS configuration files. */
  readonly profile?: string;
  /** Where the first request goes. A bucket in another region is found from S3's answer. */
  readonly region?: string;
  /** The URL of a compatible service, such as R2 or MinIO. */
  readonly endpoint?: string;
  /** Puts the bucket in the path instead of the host name. On by default with an `endpoint`. */
  readonly forcePathStyle?: boolean;
  /** Any other option of the SDK's client, such as a `requestHandler` for a proxy. */
  readonly clientConfig?: S3ClientConfig;
}

const NAMES = [
  "AWS_ACCESS_KEY_ID",
  "AWS_SECRET_ACCESS_KEY",
  "AWS_SESSION_TOKEN",
  "AWS_PROFILE",
  "AWS_ANONYMOUS",
  "AWS_REGION",
  "AWS_DEFAULT_REGION",
  "AWS_ENDPOINT_URL",
  "AWS_ENDPOINT_URL_S3",
  "AWS_FORCE_PATH_STYLE",
] as const;

type Reader = SettingsReader<(typeof NAMES)[number]>;

/** The options that settings such as `AWS_REGION` stand for. Settings outrank the environment's `variables`. */
export function s3OptionsFrom(settings: Settings, variables: Settings = process.env): S3Options {
  const reader: Reader = new SettingsReader(NAMES, settings, variables);
  const either = (first: (typeof NAMES)[number], second: (typeof NAMES)[number]): string | undefined =>
    reader.given(first) ?? reader.given(second) ?? reader.text(first) ?? reader.text(second);
  return {
    ...requestPolicyOf(reader),
    credentials: credentialsFrom(reader),
    profile: reader.given("AWS_PROFILE"),
    region: either("AWS_REGION", "AWS_DEFAULT_REGION"),
    endpoint: either("AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL"),
    forcePathStyle: reader.flag("AWS_FORCE_PATH_STYLE"),
  };
}

/** A key in the environment is left to the SDK's chain, so that its parts never mix with those of a given one. */
function credentialsFrom(reader: Reader): S3Options["credentials"] {
  const accessKeyId = reader.given("AWS_ACCESS_KEY_ID");
  const secretAccessKey = reader.given("AWS_SECRET_ACCESS_KEY");
  const sessionToken = reader.given("AWS_SESSION_TOKEN");
  if (accessKeyId && secretAccessKey) return { accessKeyId, secretAccessKey, sessionToken };
  if (accessKeyId || secretAccessKey || sessionToken) {
    const remedy = "Set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.";
    throw new DeltaError("INVALID_ARGUMENT", "The storage settings hold only part of an access key.", remedy);
  }
  return reader.flag("AWS_ANONYMOUS") ? "anonymous" : undefined;
}
