import { type DataType, type StructType, types } from "../schema/types.js";

/** A struct of nullable fields. */
export function structOf(fields: Readonly<Record<string, DataType>>): StructType {
  return types.struct(Object.entries(fields).map(([name, type]) => types.field(name, type)));
}

const { boolean, integer, long, string } = types;
const STRING_MAP = types.map(string, string);
const STRINGS = types.array(string);

export const DELETION_VECTOR_TYPE = structOf({
  storageType: string,
  pathOrInlineDv: string,
  offset: integer,
  sizeInBytes: integer,
  cardinality: long,
});

export const ADD_TYPE = structOf({
  path: string,
  partitionValues: STRING_MAP,
  size: long,
  modificationTime: long,
  dataChange: boolean,
  stats: string,
  tags: STRING_MAP,
  deletionVector: DELETION_VECTOR_TYPE,
  baseRowId: long,
  defaultRowCommitVersion: long,
  clusteringProvider: string,
});

export const REMOVE_TYPE = structOf({
  path: string,
  deletionTimestamp: long,
  dataChange: boolean,
  extendedFileMetadata: boolean,
  partitionValues: STRING_MAP,
  size: long,
  deletionVector: DELETION_VECTOR_TYPE,
  baseRowId: long,
  defaultRowCommitVersion: long,
});

export const METADATA_TYPE = structOf({
  id: string,
  name: string,
  description: string,
  format: structOf({ provider: string, options: STRING_MAP }),
  schemaString: string,
  partitionColumns: STRINGS,
  createdTime: long,
  configuration: STRING_MAP,
});

export const PROTOCOL_TYPE = structOf({
  minReaderVersion: integer,
  minWriterVersion: integer,
  readerFeatures: STRINGS,
  writerFeatures: STRINGS,
});

export const TXN_TYPE = structOf({ appId: string, version: long, lastUpdated: long });

export const DOMAIN_METADATA_TYPE = structOf({ domain: string, configuration: string, removed: boolean });

export const SIDECAR_TYPE = structOf({ path: string, sizeInBytes: long, modificationTime: long, tags: STRING_MAP });

export const CHECKPOINT_METADATA_TYPE = structOf({ version: long, tags: STRING_MAP });
