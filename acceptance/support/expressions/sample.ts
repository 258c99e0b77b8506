import type { StructField, StructType } from "@delta-kernel/kernel";
import { bind, parseColumns, parseExpression } from "@delta-kernel/kernel/expressions";
import { type Batch, batchOf, type Value } from "@delta-kernel/kernel/vectors";

/** Ordinary and extreme values of every type, as SQL. Each column also has one null. */
const COLUMNS: Readonly<Record<string, readonly string[]>> = {
  "b BOOLEAN": ["true", "false"],
  "y TINYINT": ["0", "1", "-128", "127", "-3"],
  "h SMALLINT": ["7", "-32768", "32767", "0", "-20", "300"],
  "i INT": ["1", "0", "-1", "2147483647", "-2147483648", "25", "-7"],
  "n INT": ["2", "3", "0", "-1", "1", "5", "-2", "12"],
  "l BIGINT": ["3", "9223372036854775807", "-9223372036854775808", "0", "9007199254740993", "-15", "1700000000", "1"],
  "f FLOAT": ["0.1", "'NaN'", "'-0.0'", "1.5", "'Infinity'", "-2.5", "16777216", "3e30", "1"],
  "d DOUBLE": ["2.5", "0.1", "'NaN'", "'-Infinity'", "0", "-1234.5678", "1e300", "1e-7", "2.675", "2147483647.5", "1"],
  "m DECIMAL(9,2)": ["1.5", "-0.05", "9999999.99", "0", "-2.5", "1", "123.45"],
  "w DECIMAL(38,10)": ["1", "-0.0000000001", "9999999999999999999999999999.9999999999", "0", "3.1415926536", "-7.5"],
  "s STRING": [
    ...["'abc'", "''", "' Hello World '", "'a%c_'", "'😀é～'", "'～'", "'ÀB,c,,ß'", "'a\\nb'", "'it\\'s \\\\'"],
    ...["'abcabc'", "'A long string, past the size that is stored inline'"],
  ],
  "t STRING": [
    ...["'12'", "' -7 '", "'1.50'", "'1e3'", "'true'", "'2024-02-29'", "'2024-1-5 3:04:05.678'", "'NaN'", "'0x1F'"],
    ...["'1999-12-31T23:59:59+02:00'", "'99999999999'"],
  ],
  "x BINARY": ["X''", "X'616263'", "X'007F'", "X'C3A9'"],
  "dt DATE": [
    "'2024-02-29'",
    "'1970-01-01'",
    "'0001-01-01'",
    "'9999-12-31'",
    "'1969-12-31'",
    "'2021-01-03'",
    "'1582-10-10'",
  ],
  "ts TIMESTAMP": [
    ...["'2024-02-29 13:45:30.123456'", "'1969-12-31 23:59:59.999999'", "'0001-01-01'", "'9999-12-31 23:59:59.999999'"],
    ...["'1970-01-01'", "'2023-10-29 01:30:00'", "'2021-01-31 00:00:00.5'", "'2024-02-29'"],
  ],
  "ntz TIMESTAMP_NTZ": [
    "'2024-02-29 13:45:30.123456'",
    "'1900-03-01 00:00:01'",
    "'2024-03-31 02:30:00'",
    "'1970-01-01'",
  ],
  "a ARRAY<INT>": ["array(1, 2, 3)", "array()", "array(3, NULL, 300, 3)", "array(-1)", "array(1, 2)"],
  "mp MAP<STRING, INT>": ["map('abc', 1, 'k', NULL)", "map()", "map('k', 400)"],
  "st STRUCT<p: INT, q: STRING>": ["struct(1, 'x')", "struct(NULL, '5')", "struct(1, NULL)", "struct(400, '')"],
};

const ROW_COUNT = 12;
const declared = parseColumns(Object.keys(COLUMNS).join(", "));

/** The rows of {@link SAMPLE} as SQL expressions. The first column, `id`, counts them. */
export const SAMPLE_SQL: readonly (readonly string[])[] = Array.from({ length: ROW_COUNT }, (_, row) => [
  String(row),
  ...Object.entries(COLUMNS).map(([column, values], index) => {
    const nullRow = ROW_COUNT - 1 - (index % 4);
    const value = row === nullRow ? "NULL" : values[(row > nullRow ? row - 1 : row) % values.length];
    return `CAST(${value} AS ${column.slice(column.indexOf(" ") + 1)})`;
  }),
]);

function constant(text: string): Value {
  const bound = bind(parseExpression(text), declared);
  if (bound.kind !== "literal") throw new Error(`${text} is not a constant.`);
  return bound.value;
}

const fields: readonly StructField[] = [...parseColumns("id INT").fields, ...declared.fields];
const schema: StructType = { kind: "struct", fields };

/** A small batch with a column of every type but `variant`. */
export const SAMPLE: Batch = batchOf(
  schema,
  SAMPLE_SQL.map((row) => row.map(constant)),
);
