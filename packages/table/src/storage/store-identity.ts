import { splitUrl } from "@delta-kernel/kernel/storage";

export const S3_SCHEMES = ["s3", "s3a"];
export const AZURE_SCHEMES = ["abfss", "abfs", "wasbs", "wasb", "az", "abs", "adls"];

const AZURE_HOST =
  /\.(?:blob|dfs)\.(?:core\.(?:windows\.net|chinacloudapi\.cn|usgovcloudapi\.net)|fabric\.microsoft\.com)$/;

/** Where a URL points, with the schemes and host names that mean the same store made equal. */
export interface StoreAddress {
  /** `s3`, `azure`, or any other scheme itself. */
  readonly kind: string;
  /** Who is shown the credentials: all of S3, one Azure account, one host. */
  readonly service: string;
  /** The bucket, container or host. */
  readonly store: string;
  /** The decoded path in that store. */
  readonly path: string;
}

export function addressOf(url: string): StoreAddress {
  const parts = splitUrl(url);
  const { scheme, path } = parts;
  const authority = parts.authority.toLowerCase();
  if (S3_SCHEMES.includes(scheme)) return { kind: "s3", service: "s3", store: `s3://${authority}`, path };
  if (AZURE_SCHEMES.includes(scheme)) {
    const [container, host = ""] = authority.split(/@(.*)/s);
    return azureAddress(host, container, path);
  }
  if (scheme === "https" && AZURE_HOST.test(authority)) {
    const [container, rest = ""] = path.split(/\/(.*)/s);
    return azureAddress(authority, container, rest);
  }
  const store = `${scheme}://${scheme === "file" && authority === "localhost" ? "" : authority}`;
  return { kind: scheme, service: store, store, path };
}

/** Whether a server, a URL parser or a disk could take `path` to climb out of the directory that it starts in. */
export function mayClimb(path: string): boolean {
  return /(?:^|[/\\])\.\.(?:[/\\?#]|\s*$)/.test(path.replace(/[\t\n\r]/g, ""));
}

function azureAddress(host: string, container: string, path: string): StoreAddress {
  const service = `azure://${host.replace(".dfs.", ".blob.")}`;
  return { kind: "azure", service, store: `${service}/${container}`, path };
}
