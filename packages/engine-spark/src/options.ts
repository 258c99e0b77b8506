/** How to reach and use a Spark cluster, beyond what its address says. */
export interface SparkOptions {
  /** A bearer token, or a function that is asked for one before each call. Except to loopback, it implies TLS. */
  readonly token?: string | (() => string | Promise<string>);
  /** Turns TLS on. The certificates and the key are PEM text. The system's authorities are trusted by default. */
  readonly tls?: true | { readonly ca?: string; readonly cert?: string; readonly key?: string };
  /** gRPC metadata for every call. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Spark settings for the session of every operation. */
  readonly settings?: Readonly<Record<string, string>>;
  /** The Hadoop path by which the cluster knows a URL. By default it is the URL, decoded, with `s3a:` for `s3:`. */
  readonly mapLocation?: (url: string) => string;
  /** For how many milliseconds to try to get a dropped connection back: a minute by default. */
  readonly reconnectTimeout?: number;
}
