import { devNull } from "node:os";

/** Keeps the cloud SDKs from this machine's own accounts, profiles and metadata service. */
export function isolateFromClouds(): void {
  for (const name of Object.keys(process.env)) if (/^(?:AWS|AZURE)_/.test(name)) delete process.env[name];
  Object.assign(process.env, {
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
  });
}
