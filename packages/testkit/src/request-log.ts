import type { ByteRange } from "@delta-kernel/kernel";
import type { Fault } from "./faults.js";

/** A call to a file system. */
export interface StorageRequest {
  readonly method: "list" | "listRecursive" | "stat" | "read" | "write" | "create" | "delete";
  /** For a delete, the first of its URLs. */
  readonly url: string;
  readonly range?: ByteRange;
}

/** A call, and what became of it. */
export interface RecordedRequest extends StorageRequest {
  /** Read or written. */
  readonly bytes: number;
  /** 1 if no request had ended when this one began, and otherwise 1 more than the highest round that had. */
  readonly round: number;
  readonly fault?: Fault;
}

export type OpenRequest = { -readonly [Key in keyof RecordedRequest]: RecordedRequest[Key] };

export class RequestLog {
  readonly requests: OpenRequest[] = [];
  maxInFlight = 0;
  roundTrips = 0;
  #inFlight = 0;

  begin(request: StorageRequest): OpenRequest {
    const record = { ...request, bytes: 0, round: this.roundTrips + 1 };
    this.requests.push(record);
    this.maxInFlight = Math.max(this.maxInFlight, ++this.#inFlight);
    return record;
  }

  end(record: RecordedRequest): void {
    this.#inFlight--;
    this.roundTrips = Math.max(this.roundTrips, record.round);
  }
}
