import { isJsonObject } from "../json/parse.js";
import type { JsonObject, JsonValue } from "../json/value.js";
import type {
  Action,
  AddChangeFile,
  AddFile,
  AppTransaction,
  DeletionVectorDescriptor,
  DomainMetadata,
  Metadata,
  Protocol,
  RemoveFile,
} from "./actions.js";
import {
  copyIfPresent,
  type FieldReader,
  flag,
  integer,
  long,
  malformedField,
  nullableTextMap,
  object,
  text,
  textMap,
  texts,
  time,
} from "./fields.js";

type Draft<T> = { -readonly [K in keyof T]: T[K] };

const deletionVector: FieldReader<DeletionVectorDescriptor> = (value, name) => {
  const json = object(value, name);
  const { storageType } = json;
  if (storageType !== "u" && storageType !== "p" && storageType !== "i") {
    throw malformedField("storageType", "u, p or i");
  }
  const descriptor: Draft<DeletionVectorDescriptor> = {
    storageType,
    pathOrInlineDv: text(json.pathOrInlineDv, "pathOrInlineDv"),
    sizeInBytes: integer(json.sizeInBytes, "sizeInBytes"),
    cardinality: integer(json.cardinality, "cardinality"),
  };
  copyIfPresent(descriptor, json, "offset", integer);
  return descriptor;
};

function copyFileDetails(file: Draft<AddFile | RemoveFile>, json: JsonObject): void {
  // Statistics are only hints, so odd ones are dropped.
  if (typeof json.stats === "string") file.stats = json.stats;
  copyIfPresent(file, json, "tags", nullableTextMap);
  copyIfPresent(file, json, "deletionVector", deletionVector);
  copyIfPresent(file, json, "baseRowId", integer);
  copyIfPresent(file, json, "defaultRowCommitVersion", integer);
}

export function parseAdd(json: JsonObject): AddFile {
  const add: Draft<AddFile> = {
    kind: "add",
    path: text(json.path, "add.path"),
    partitionValues: nullableTextMap(json.partitionValues ?? {}, "add.partitionValues"),
    size: integer(json.size, "add.size"),
    modificationTime: time(json.modificationTime ?? 0, "add.modificationTime"),
    dataChange: flag(json.dataChange ?? true, "add.dataChange"),
  };
  copyFileDetails(add, json);
  copyIfPresent(add, json, "clusteringProvider", text);
  return add;
}

function parseRemove(json: JsonObject): RemoveFile {
  const remove: Draft<RemoveFile> = {
    kind: "remove",
    path: text(json.path, "remove.path"),
    dataChange: flag(json.dataChange ?? true, "remove.dataChange"),
  };
  copyIfPresent(remove, json, "deletionTimestamp", time);
  copyIfPresent(remove, json, "extendedFileMetadata", flag);
  copyIfPresent(remove, json, "partitionValues", nullableTextMap);
  copyIfPresent(remove, json, "size", integer);
  copyFileDetails(remove, json);
  return remove;
}

function parseChangeFile(json: JsonObject): AddChangeFile {
  const file: Draft<AddChangeFile> = {
    kind: "cdc",
    path: text(json.path, "cdc.path"),
    partitionValues: nullableTextMap(json.partitionValues ?? {}, "cdc.partitionValues"),
    size: integer(json.size, "cdc.size"),
  };
  copyIfPresent(file, json, "tags", nullableTextMap);
  return file;
}

export function parseMetadata(json: JsonObject): Metadata {
  const format = object(json.format ?? {}, "metaData.format");
  const metadata: Draft<Metadata> = {
    kind: "metaData",
    id: text(json.id, "metaData.id"),
    format: {
      provider: text(format.provider ?? "parquet", "metaData.format.provider"),
      options: textMap(format.options ?? {}, "metaData.format.options"),
    },
    // Spark can commit metadata before there is a schema.
    schemaString: text(json.schemaString ?? '{"type":"struct","fields":[]}', "metaData.schemaString"),
    partitionColumns: texts(json.partitionColumns ?? [], "metaData.partitionColumns"),
    configuration: textMap(json.configuration ?? {}, "metaData.configuration"),
  };
  copyIfPresent(metadata, json, "name", text);
  copyIfPresent(metadata, json, "description", text);
  copyIfPresent(metadata, json, "createdTime", time);
  return metadata;
}

export function parseProtocol(json: JsonObject): Protocol {
  const protocol: Draft<Protocol> = {
    kind: "protocol",
    minReaderVersion: integer(json.minReaderVersion, "protocol.minReaderVersion"),
    minWriterVersion: integer(json.minWriterVersion, "protocol.minWriterVersion"),
  };
  copyIfPresent(protocol, json, "readerFeatures", texts);
  copyIfPresent(protocol, json, "writerFeatures", texts);
  return protocol;
}

export function parseAppTransaction(json: JsonObject): AppTransaction {
  const transaction: Draft<AppTransaction> = {
    kind: "txn",
    appId: text(json.appId, "txn.appId"),
    version: long(json.version, "txn.version"),
  };
  copyIfPresent(transaction, json, "lastUpdated", time);
  return transaction;
}

export function parseDomainMetadata(json: JsonObject): DomainMetadata {
  return {
    kind: "domainMetadata",
    domain: text(json.domain, "domainMetadata.domain"),
    configuration: text(json.configuration ?? "", "domainMetadata.configuration"),
    removed: flag(json.removed ?? false, "domainMetadata.removed"),
  };
}

const PARSERS = new Map<string, (json: JsonObject) => Action>([
  ["add", parseAdd],
  ["remove", parseRemove],
  ["cdc", parseChangeFile],
  ["metaData", parseMetadata],
  ["protocol", parseProtocol],
  ["txn", parseAppTransaction],
  ["domainMetadata", parseDomainMetadata],
]);

/** The action on one line of the log, or `undefined` for a kind that the protocol tells clients to pass over. */
export function parseAction(line: JsonValue): Action | undefined {
  const json = object(line, "the line");
  for (const key in json) {
    const parse = PARSERS.get(key);
    if (parse && json[key] !== null) return parse(object(json[key], key));
  }
  return isJsonObject(json.commitInfo) ? { kind: "commitInfo", fields: json.commitInfo } : undefined;
}
