import { createHash, getFips } from "node:crypto";
import {
  AbortMultipartUploadCommand,
  type CompletedPart,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  DeleteObjectsCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  type S3Client,
  UploadPartCommand,
} from "@aws-sdk/client-s3";
import type { ByteRange, FileInfo } from "@delta-kernel/kernel";
import {
  type Download,
  encodeUrlPath,
  invalidLocation,
  type ObjectClient,
  type ObjectPage,
  type ObjectPageRequest,
  type ObjectStamp,
  type ObjectUpload,
  splitUrl,
  storageFailed,
} from "@delta-kernel/kernel/storage";
import { ignoresConditions } from "./condition-check.js";
import type { Connections } from "./connections.js";
import { failureOf, keyFailure, needsNewClient, type Reply, replyOf } from "./failures.js";

interface Address {
  readonly Bucket: string;
  readonly Key: string;
}

const MAX_PARTS = 10_000;

export function addressOf(url: string): Address {
  const { scheme, authority, path } = splitUrl(url);
  if ((scheme === "s3" || scheme === "s3a") && /^[\w.-]+$/.test(authority)) return { Bucket: authority, Key: path };
  throw invalidLocation(url, "it does not name an S3 bucket", "Give a URL such as s3://bucket/table.");
}

/** S3's requests, one attempt each. */
export class S3Requests implements ObjectClient {
  readonly deleteBatchSize = 1000;
  readonly #connections: Connections;

  constructor(connections: Connections) {
    this.#connections = connections;
  }

  async listPage(directory: string, request: ObjectPageRequest, abortSignal: AbortSignal): Promise<ObjectPage> {
    const page = await this.#send(directory, (client, { Bucket, Key }) => {
      const command = new ListObjectsV2Command({
        Bucket,
        Prefix: Key,
        Delimiter: request.recursive ? undefined : "/",
        ContinuationToken: request.token,
        // Directory buckets (S3 Express) reject StartAfter.
        StartAfter: request.from && !Bucket.endsWith("--x-s3") ? Key + nameBefore(request.from) : undefined,
      });
      return client.send(command, { abortSignal });
    });
    // Taking a cut-off listing, or some other server's page, for a whole listing would hide commits.
    if (page.IsTruncated === undefined || (page.IsTruncated && !page.NextContinuationToken)) {
      throw storageFailed(directory, "the answer is not a complete S3 listing", { remedy: "Check the endpoint." });
    }
    const prefix = addressOf(directory).Key;
    const objects = (page.Contents ?? []).map(({ Key = "", Size = 0, LastModified, ETag }) => ({
      path: Key.slice(prefix.length),
      size: Size,
      ...stampOf(ETag, LastModified),
    }));
    return { objects, next: page.IsTruncated ? page.NextContinuationToken : undefined };
  }

  head(url: string, abortSignal: AbortSignal): Promise<Omit<FileInfo, "url"> | undefined> {
    return this.#send(url, async (client, address) => {
      const found = await unless(404, client.send(new HeadObjectCommand(address), { abortSignal }));
      return found && { size: found.ContentLength ?? 0, ...stampOf(found.ETag, found.LastModified) };
    });
  }

  get(url: string, range: ByteRange | undefined, abortSignal: AbortSignal): Promise<Download | undefined> {
    return this.#send(url, async (client, address) => {
      const command = new GetObjectCommand({ ...address, Range: range && `bytes=${range.start}-${range.end - 1}` });
      const reply = await unless(416, client.send(command, { abortSignal }));
      return (
        reply && {
          partial: reply.$metadata.httpStatusCode === 206,
          contentRange: reply.ContentRange,
          length: reply.ContentLength,
          body: reply.Body as AsyncIterable<Uint8Array>,
        }
      );
    });
  }

  async put(url: string, Body: Uint8Array, exclusive: boolean, abortSignal: AbortSignal): Promise<ObjectStamp> {
    const IfNoneMatch = exclusive ? "*" : undefined;
    const { ETag } = await this.#send(
      url,
      (client, address) => client.send(new PutObjectCommand({ ...address, Body, IfNoneMatch }), { abortSignal }),
      ({ status }) => (exclusive && status === 501 ? ignoresConditions(url) : undefined),
    );
    return stampOf(ETag);
  }

  async startUpload(url: string, signal: AbortSignal): Promise<ObjectUpload> {
    const { UploadId } = await this.#send(url, (client, address) =>
      client.send(new CreateMultipartUploadCommand(address), { abortSignal: signal }),
    );
    const upload = { ...addressOf(url), UploadId };
    const Parts: CompletedPart[] = [];
    return {
      putPart: async (index, Body, abortSignal) => {
        if (index >= MAX_PARTS)
          throw storageFailed(url, `S3 takes ${MAX_PARTS} parts at most`, { remedy: "Raise partSize." });
        const command = new UploadPartCommand({ ...upload, PartNumber: index + 1, Body });
        const { ETag } = await this.#send(url, (client) => client.send(command, { abortSignal }));
        Parts[index] = { ETag, PartNumber: index + 1 };
      },
      complete: async (abortSignal) => {
        const command = new CompleteMultipartUploadCommand({ ...upload, MultipartUpload: { Parts } });
        return stampOf((await this.#send(url, (client) => client.send(command, { abortSignal }))).ETag);
      },
      abort: async (abortSignal) => {
        await this.#send(url, (client) => client.send(new AbortMultipartUploadCommand(upload), { abortSignal }));
      },
    };
  }

  async delete(urls: readonly string[], abortSignal: AbortSignal): Promise<void> {
    const Delete = { Objects: urls.map((url) => ({ Key: addressOf(url).Key })), Quiet: true };
    const { Errors = [] } = await this.#send(urls[0], (client, { Bucket }) =>
      client.send(withContentMd5(new DeleteObjectsCommand({ Bucket, Delete })), { abortSignal }),
    );
    const failed = Errors.find(({ Code }) => Code !== "NoSuchKey");
    if (failed) throw keyFailure(`s3://${addressOf(urls[0]).Bucket}/${encodeUrlPath(failed.Key ?? "")}`, failed.Code);
  }

  async #send<T>(
    url: string,
    request: (client: S3Client, address: Address) => Promise<T>,
    specialFailure?: (reply: Reply) => Error | undefined,
  ): Promise<T> {
    const address = addressOf(url);
    const client = this.#connections.clientFor(address.Bucket);
    try {
      return await request(await client, address);
    } catch (error) {
      const reply = replyOf(error);
      if (needsNewClient(reply)) this.#connections.renew(address.Bucket, client, reply.bucketRegion);
      throw specialFailure?.(reply) ?? failureOf(url, error);
    }
  }
}

/** The answer to an upload does not say when S3 dated the object. */
function stampOf(etag: string | undefined, modified = new Date()): ObjectStamp {
  return { modificationTime: modified.getTime(), etag: etag?.replaceAll('"', "") };
}

/** A bulk delete needs a checksum. The SDK sends CRC32, and some compatible services take only MD5. */
function withContentMd5(command: DeleteObjectsCommand): DeleteObjectsCommand {
  // A host in FIPS mode has no MD5.
  if (getFips() === 1) return command;
  command.middlewareStack.add(
    (next) => (call) => {
      const { headers, body } = call.request as { headers: Record<string, string>; body: string };
      headers["content-md5"] = createHash("md5").update(body).digest("base64");
      return next(call);
    },
    { step: "build" },
  );
  return command;
}

async function unless<T>(status: number, request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (replyOf(error).status === status) return undefined;
    throw error;
  }
}

/** A name that sorts shortly before `name`, because StartAfter leaves out the name that it is given. */
function nameBefore(name: string): string {
  const characters = [...name];
  const last = characters.pop() ?? "";
  return characters.join("") + (/[1-9b-z]/.test(last) ? `${String.fromCharCode(last.charCodeAt(0) - 1)}~` : "");
}
