import protobuf from "protobufjs";

/**
 * The few fields of the Spark Connect protocol that we use. Only their numbers and types have to agree with the
 * server's: a decoder passes over all others. Every request has its session in the fields 1 and 2.
 */
const DEFINITIONS = `
syntax = "proto3";
message Empty {}
message User { string id = 1; }
message Pair { string key = 1; optional string value = 2; }

message Sql { string text = 1; }
message Expression { Sql sql = 4; }

message Files { string format = 1; optional string schema = 2; map<string, string> options = 3; repeated string paths = 4; }
message Read { Files files = 2; }
message Project { Relation input = 1; repeated Expression expressions = 3; }
message Limit { Relation input = 1; int32 limit = 2; }
message Query { string text = 1; }
message Relation { oneof kind { Read read = 2; Project project = 3; Limit limit = 8; Query query = 10; } }

message Write {
  Relation input = 1; string format = 2; string path = 3; int32 mode = 5; repeated string partitionBy = 7;
  map<string, string> options = 9;
}
message CreateView { Relation input = 1; string name = 2; }
message Command { oneof kind { Write write = 2; CreateView createView = 3; } }
message Plan { oneof kind { Relation rows = 1; Command command = 2; } }

message Reattach { bool reattachable = 1; }
message RequestOption { Reattach reattach = 1; }
message ExecutePlan {
  string session = 1; User user = 2; Plan plan = 3; string client = 4; repeated RequestOption options = 5;
  string operation = 6; string serverSession = 8;
}
message ReattachExecute { string session = 1; User user = 2; string operation = 3; string after = 5; string serverSession = 6; }
message ArrowBatch { bytes data = 2; }
message Response { ArrowBatch arrow = 2; string id = 13; Empty complete = 14; }

message SetAll { repeated Pair pairs = 1; }
message GetAll { repeated string keys = 1; }
message ConfigOperation { oneof kind { SetAll set = 1; GetAll get = 4; } }
message Config { string session = 1; User user = 2; ConfigOperation operation = 3; string serverSession = 8; }
message ConfigReply { repeated Pair pairs = 2; string serverSession = 4; }

message Interrupt { string session = 1; User user = 2; int32 scope = 4; string serverSession = 7; }
message ReleaseSession { string session = 1; User user = 2; }
`;

export const SAVE_MODE = { append: 1, overwrite: 2 } as const;
export const INTERRUPT_ALL = 1;

type Settings = Readonly<Record<string, string>>;

export type Relation =
  | { readonly read: { readonly files: { format: string; schema?: string; options?: Settings; paths: string[] } } }
  | { readonly project: { input: Relation; expressions: { sql: { text: string } }[] } }
  | { readonly limit: { input: Relation; limit: number } }
  | { readonly query: { text: string } };

export interface Write {
  readonly input: Relation;
  readonly format: string;
  readonly path: string;
  readonly mode: number;
  readonly partitionBy?: readonly string[];
  readonly options: Settings;
}

export type Plan =
  | { readonly rows: Relation }
  | { readonly command: { write: Write } | { createView: { input: Relation; name: string } } };

/** One piece of an execution's result. */
export interface Response {
  readonly id: string;
  readonly arrow: { readonly data: Uint8Array } | null;
  readonly complete: object | null;
}

export interface ConfigReply {
  readonly pairs: readonly { readonly key: string; readonly value: string | null }[];
  readonly serverSession: string;
}

/** What each call answers with. A request's message has the name of its call. */
export interface Replies {
  ExecutePlan: Response;
  ReattachExecute: Response;
  Config: ConfigReply;
  Interrupt: object;
  ReleaseSession: object;
}

const REPLY_MESSAGES: Readonly<Record<keyof Replies, string>> = {
  ExecutePlan: "Response",
  ReattachExecute: "Response",
  Config: "ConfigReply",
  Interrupt: "Empty",
  ReleaseSession: "Empty",
};

const { root } = protobuf.parse(DEFINITIONS);

/** The path, encoder and decoder of a call. */
export function codecOf<Call extends keyof Replies>(
  call: Call,
): [path: string, encode: (request: object) => Buffer, decode: (bytes: Buffer) => Replies[Call]] {
  const [request, reply] = [root.lookupType(call), root.lookupType(REPLY_MESSAGES[call])];
  return [
    `/spark.connect.SparkConnectService/${call}`,
    (message) => Buffer.from(request.encode(message).finish()),
    (bytes) => reply.decode(bytes) as unknown as Replies[Call],
  ];
}
