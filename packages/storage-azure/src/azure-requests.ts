import { randomUUID } from "node:crypto";
import type { BlobItem, BlockBlobClient, ContainerClient } from "@azure/storage-blob";
import { type ByteRange, type FileInfo, isDeltaError } from "@delta-kernel/kernel";
import {
  type Download,
  fileNotFound,
  type ObjectClient,
  type ObjectPage,
  type ObjectPageRequest,
  type ObjectStamp,
  type ObjectUpload,
  RetryableFailure,
  storageFailed,
} from "@delta-kernel/kernel/storage";
import type { Account } from "./account.js";
import { addressOf, type BlobAddress, isOneLake } from "./address.js";
import { failureOf, isAbsent, type Reply, replyOf } from "./failures.js";

const MAX_BLOCKS = 50_000;

/** The Blob service's requests, one attempt each. */
export class AzureRequests implements ObjectClient {
  /** Deletes go one by one, side by side, which needs nothing of the service but Delete Blob. */
  readonly deleteBatchSize = 1;
  readonly #account: Account;

  constructor(account: Account) {
    this.#account = account;
  }

  listPage(directory: string, request: ObjectPageRequest, abortSignal: AbortSignal): Promise<ObjectPage> {
    return this.#send(directory, async (container, address) => {
      const prefix = address.name;
      // OneLake has been known to answer startFrom with an empty listing.
      const startFrom = request.from && !isOneLake(address) ? prefix + request.from : undefined;
      const options = { prefix, startFrom, includeMetadata: true, abortSignal };
      const blobs = request.recursive ? container.listBlobsFlat(options) : container.listBlobsByHierarchy("/", options);
      const page = (await unless(isAbsent, blobs.byPage({ continuationToken: request.token }).next()))?.value;
      const items: readonly BlobItem[] = page?.segment.blobItems ?? [];
      const objects = items
        .filter((item) => !isDirectory(item.metadata) && Reflect.get(item.properties, "ResourceType") !== "directory")
        .map(({ name, properties }) => ({
          path: name.slice(prefix.length),
          size: properties.contentLength ?? 0,
          ...stampOf(properties),
        }));
      return { objects, next: page?.continuationToken };
    });
  }

  head(url: string, abortSignal: AbortSignal): Promise<Omit<FileInfo, "url"> | undefined> {
    return this.#onBlob(url, async (blob) => {
      const found = await unless(isAbsent, blob.getProperties({ abortSignal }));
      if (found === undefined || isDirectory(found.metadata)) return undefined;
      return { size: found.contentLength ?? 0, ...stampOf(found) };
    });
  }

  get(url: string, range: ByteRange | undefined, abortSignal: AbortSignal): Promise<Download | undefined> {
    return this.#onBlob(url, async (blob) => {
      const download = blob.download(range?.start, range && range.end - range.start, {
        abortSignal,
        maxRetryRequests: 0,
      });
      const reply = await unless(({ status }) => status === 416, download);
      if (reply === undefined) return undefined;
      if (isDirectory(reply.metadata)) {
        reply.readableStreamBody?.resume();
        throw fileNotFound(url);
      }
      return {
        partial: reply._response.status === 206,
        contentRange: reply.contentRange,
        length: reply.contentLength,
        body: reply.readableStreamBody as AsyncIterable<Uint8Array>,
      };
    });
  }

  put(url: string, bytes: Uint8Array, exclusive: boolean, abortSignal: AbortSignal): Promise<ObjectStamp> {
    const conditions = exclusive ? { ifNoneMatch: "*" } : {};
    return this.#onBlob(url, async (blob) =>
      stampOf(await blob.upload(asBuffer(bytes), bytes.length, { conditions, abortSignal })),
    );
  }

  /** There is nothing to abort: blocks that are never committed are invisible, and Azure discards them after a week. */
  async startUpload(url: string): Promise<ObjectUpload> {
    const uploadId = randomUUID();
    const blockIds: string[] = [];
    return {
      putPart: async (index, bytes, abortSignal) => {
        if (index >= MAX_BLOCKS)
          throw storageFailed(url, `Azure takes ${MAX_BLOCKS} blocks at most`, { remedy: "Raise partSize." });
        // All ids of a blob must be equally long.
        blockIds[index] = btoa(`${uploadId}-${String(index).padStart(5, "0")}`);
        await this.#onBlob(url, (blob) =>
          blob.stageBlock(blockIds[index], asBuffer(bytes), bytes.length, { abortSignal }),
        );
      },
      complete: (abortSignal) =>
        this.#onBlob(url, async (blob) => stampOf(await blob.commitBlockList(blockIds, { abortSignal }))),
    };
  }

  async delete([url]: readonly string[], abortSignal: AbortSignal): Promise<void> {
    await this.#onBlob(url, (blob) => unless(isAbsent, blob.delete({ abortSignal })));
  }

  #onBlob<T>(url: string, request: (blob: BlockBlobClient) => Promise<T>): Promise<T> {
    return this.#send(url, (container, { name }) => request(container.getBlockBlobClient(name)));
  }

  async #send<T>(url: string, request: (container: ContainerClient, address: BlobAddress) => Promise<T>): Promise<T> {
    const address = addressOf(url);
    try {
      return await request(this.#account.containerOf(url, address), address);
    } catch (error) {
      const failure = isDeltaError(error) ? error : failureOf(url, error);
      if (!isDeltaError(failure) || replyOf(error).status !== 401 || !this.#account.usesTokens) throw failure;
      this.#account.renew();
      throw new RetryableFailure(failure, { once: true });
    }
  }
}

async function unless<T>(isExpected: (reply: Reply) => boolean, request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isExpected(replyOf(error))) return undefined;
    throw error;
  }
}

/** Hierarchical accounts and Hadoop keep each directory as an empty blob with this mark. */
function isDirectory(metadata: Readonly<Record<string, string>> | undefined): boolean {
  return Object.entries(metadata ?? {}).some(
    ([name, value]) => name.toLowerCase() === "hdi_isfolder" && value === "true",
  );
}

/** Headers quote an ETag, and listings do not. */
function stampOf(reply: { readonly lastModified?: Date; readonly etag?: string }): ObjectStamp {
  return { modificationTime: reply.lastModified?.getTime() ?? Date.now(), etag: reply.etag?.replaceAll('"', "") };
}

/** The SDK would send the whole buffer behind a view that is not a `Buffer`. */
function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
