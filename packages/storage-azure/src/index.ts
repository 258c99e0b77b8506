export { AzureFileSystem } from "./azure-file-system.js";
export type { AzureOptions, TokenCredential } from "./options.js";
export { type AzureSettingsRequest, azureOptionsFrom } from "./settings.js";
