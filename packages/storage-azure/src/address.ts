import { invalidLocation, splitUrl } from "@delta-kernel/kernel/storage";

/** Where a blob is. The short forms, such as `az://container/path`, name no account. */
export interface BlobAddress {
  readonly account?: string;
  /** The blob endpoint's host, if the URL gives more than the account's name. */
  readonly host?: string;
  readonly container: string;
  readonly name: string;
}

const SCHEMES = ["abfss", "abfs", "wasbs", "wasb", "az", "abs", "adls"];
const REMEDY = "Give a URL such as abfss://container@account.dfs.core.windows.net/table or az://container/table.";

export function addressOf(url: string): BlobAddress {
  const { scheme, authority, path } = splitUrl(url);
  if (scheme === "https") {
    const [container, name = ""] = path.split(/\/(.*)/s);
    return checked(url, authority, container, name);
  }
  if (!SCHEMES.includes(scheme)) throw invalidLocation(url, "it is not an Azure URL", REMEDY);
  const [container, host] = authority.split(/@(.*)/s);
  // A OneLake workspace stands in the container's place, and its name may hold spaces.
  return checked(url, host, splitUrl(`az:///${container}`).path, path);
}

function checked(url: string, host: string | undefined, container: string, name: string): BlobAddress {
  if (container === "" || container.includes("/")) throw invalidLocation(url, "it names no container", REMEDY);
  // The SDK's URL parser would resolve these, and so address another blob or container.
  if (/(?:^|\/)\.\.?(?:\/|$)/.test(`${container}/${name}`))
    throw invalidLocation(url, "it has a . or .. in its path", REMEDY);
  if (host === undefined) return { container, name };
  if (!/^[a-z0-9-]+(?:\.[a-z0-9-]+)*$/i.test(host)) throw invalidLocation(url, "its host is malformed", REMEDY);
  const lower = host.toLowerCase();
  const account = lower.split(".")[0];
  // Hierarchical accounts and OneLake answer the Blob API too, at the sibling of their Data Lake host.
  return { account, host: lower === account ? undefined : lower.replace(".dfs.", ".blob."), container, name };
}

export function isOneLake({ host }: BlobAddress): boolean {
  return host?.endsWith(".fabric.microsoft.com") ?? false;
}
