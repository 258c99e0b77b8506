// The parts of parquet.thrift that this package uses, with the format's own field ids.
import { binary, bool, type Decoded, i8, i32, i64, list, struct, text } from "./thrift.js";

export const Physical = {
  boolean: 0,
  int32: 1,
  int64: 2,
  int96: 3,
  float: 4,
  double: 5,
  byteArray: 6,
  fixedBytes: 7,
} as const;

export const Repetition = { required: 0, optional: 1, repeated: 2 } as const;

export const Converted = {
  utf8: 0,
  map: 1,
  mapKeyValue: 2,
  list: 3,
  enum: 4,
  decimal: 5,
  date: 6,
  timestampMillis: 9,
  timestampMicros: 10,
  uint8: 11,
  uint16: 12,
  uint32: 13,
  uint64: 14,
  int8: 15,
  int16: 16,
  json: 19,
} as const;

export const Encoding = { plain: 0, plainDictionary: 2, rleDictionary: 8 } as const;
export const PageType = { data: 0, index: 1, dictionary: 2, dataV2: 3 } as const;
export const LZO_CODEC = 3;

const empty = struct({}, {});

const timeUnit = struct({}, { millis: [1, empty], micros: [2, empty], nanos: [3, empty] });

const logicalType = struct(
  {},
  {
    string: [1, empty],
    map: [2, empty],
    list: [3, empty],
    enum: [4, empty],
    decimal: [5, struct({ scale: [1, i32], precision: [2, i32] }, {})],
    date: [6, empty],
    time: [7, empty],
    timestamp: [8, struct({ isAdjustedToUtc: [1, bool], unit: [2, timeUnit] }, {})],
    integer: [10, struct({ bitWidth: [1, i8], isSigned: [2, bool] }, {})],
    unknown: [11, empty],
    json: [12, empty],
    uuid: [14, empty],
    float16: [15, empty],
    variant: [16, struct({}, { specificationVersion: [1, i8] })],
  },
);

const schemaElement = struct(
  { name: [4, text] },
  {
    type: [1, i32],
    typeLength: [2, i32],
    repetition: [3, i32],
    numChildren: [5, i32],
    convertedType: [6, i32],
    scale: [7, i32],
    precision: [8, i32],
    fieldId: [9, i32],
    logicalType: [10, logicalType],
  },
);

const statistics = struct(
  {},
  {
    signedMax: [1, binary],
    signedMin: [2, binary],
    nullCount: [3, i64],
    max: [5, binary],
    min: [6, binary],
    isMaxExact: [7, bool],
    isMinExact: [8, bool],
  },
);

const columnMetadata = struct(
  {
    type: [1, i32],
    encodings: [2, list(i32)],
    codec: [4, i32],
    numValues: [5, i64],
    uncompressedSize: [6, i64],
    compressedSize: [7, i64],
    dataPageOffset: [9, i64],
  },
  {
    path: [3, list(text)],
    dictionaryPageOffset: [11, i64],
    statistics: [12, statistics],
    encodingStats: [13, list(struct({ pageType: [1, i32], encoding: [2, i32], count: [3, i32] }, {}))],
  },
);

const columnChunk = struct(
  {},
  {
    filePath: [1, text],
    fileOffset: [2, i64],
    metadata: [3, columnMetadata],
    offsetIndexOffset: [4, i64],
    offsetIndexLength: [5, i32],
    columnIndexOffset: [6, i64],
    columnIndexLength: [7, i32],
  },
);

const rowGroup = struct(
  { columns: [1, list(columnChunk)], totalByteSize: [2, i64], numRows: [3, i64] },
  { fileOffset: [5, i64], compressedSize: [6, i64] },
);

export const fileMetadata = struct(
  { version: [1, i32], schema: [2, list(schemaElement)], numRows: [3, i64], rowGroups: [4, list(rowGroup)] },
  {
    keyValues: [5, list(struct({ key: [1, text] }, { value: [2, binary] }))],
    createdBy: [6, text],
    columnOrders: [7, list(struct({}, { typeOrder: [1, empty] }))],
    encryption: [8, empty],
  },
);

const dataPageHeader = struct(
  { numValues: [1, i32], encoding: [2, i32], definitionEncoding: [3, i32], repetitionEncoding: [4, i32] },
  {},
);

export const pageHeader = struct(
  { type: [1, i32], uncompressedSize: [2, i32], compressedSize: [3, i32] },
  {
    crc: [4, i32],
    data: [5, dataPageHeader],
    dictionary: [7, struct({ numValues: [1, i32], encoding: [2, i32] }, { isSorted: [3, bool] })],
    dataV2: [8, struct({ numValues: [1, i32], numRows: [3, i32], encoding: [4, i32] }, {})],
  },
);

const pageLocation = struct({ offset: [1, i64], size: [2, i32], firstRow: [3, i64] }, {});

export const offsetIndex = struct({ pages: [1, list(pageLocation)] }, {});

export const columnIndex = struct(
  { nullPages: [1, list(bool)], mins: [2, list(binary)], maxes: [3, list(binary)] },
  { nullCounts: [5, list(i64)] },
);

export type SchemaElement = Decoded<typeof schemaElement>;
export type ColumnMetadata = Decoded<typeof columnMetadata>;
export type ColumnChunk = Decoded<typeof columnChunk>;
export type RowGroup = Decoded<typeof rowGroup>;
export type FileMetadata = Decoded<typeof fileMetadata>;
export type PageHeader = Decoded<typeof pageHeader>;
export type PageLocation = Decoded<typeof pageLocation>;
export type ColumnIndex = Decoded<typeof columnIndex>;
