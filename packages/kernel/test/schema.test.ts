import {
  assignColumnMapping,
  canWiden,
  decodePath,
  encodePath,
  formatPartitionValue,
  parsePartitionValue,
  parseSchemaString,
  partitionDirectory,
  physicalPath,
  printSchemaString,
  resolvePath,
  types,
} from "@delta-kernel/kernel";
import { parseColumns, parseType } from "@delta-kernel/kernel/expressions";
import type { Value } from "@delta-kernel/kernel/vectors";
import { expect, test } from "vitest";

test("a schema's text survives parsing, with its collations and 64-bit metadata", () => {
  const map = '{"type":"map","keyType":"string","valueType":"decimal(38,2)","valueContainsNull":false}';
  const metadata = '{"delta.identity.start":9223372036854775807,"__COLLATIONS":{"a.element.key":"icu.de_DE"}}';
  const text = `{"type":"struct","fields":[{"name":"a","type":{"type":"array","elementType":${map},"containsNull":true},"nullable":false,"metadata":${metadata}}]}`;
  const schema = parseSchemaString(text);
  expect(schema.fields[0].type).toEqual(
    types.array(types.map({ kind: "string", collation: "icu.de_DE" }, types.decimal(38, 2), false)),
  );
  expect(printSchemaString(schema)).toBe(text);
});

test.each([
  ["TINYINT", ["SMALLINT", "BIGINT", "DOUBLE", "DECIMAL(10,0)"], ["TINYINT", "FLOAT", "DECIMAL(9,0)", "STRING"]],
  ["BIGINT", ["DECIMAL(22,2)"], ["INT", "DOUBLE", "DECIMAL(21,2)"]],
  ["DECIMAL(5,2)", ["DECIMAL(6,2)", "DECIMAL(6,3)"], ["DECIMAL(5,3)", "DECIMAL(9,1)", "DOUBLE"]],
  ["DATE", ["TIMESTAMP_NTZ"], ["TIMESTAMP"]],
])("%s widens to %j and not to %j", (from, allowed, refused) => {
  expect([...allowed, ...refused].filter((to) => canWiden(parseType(from), parseType(to)))).toEqual(allowed);
});

test("column mapping numbers new fields from the highest id, parents first", () => {
  const nameFor = ({ name }: { name: string }) => `col-${name}`;
  const { schema, maxColumnId } = assignColumnMapping(parseColumns("s STRUCT<x: INT>, b INT"), {
    maxColumnId: 4,
    nameFor,
  });
  expect([maxColumnId, ...schema.fields.map(({ metadata }) => metadata["delta.columnMapping.id"])]).toEqual([7, 5, 7]);
  expect(physicalPath(schema, ["S", "x"], "name")).toEqual(["col-s", "col-x"]);
});

test("a partition's directory is escaped as Hive does, and again for the log", () => {
  const directory = partitionDirectory([
    ["a b", "x/%=:#? é+"],
    ["c", null],
  ]);
  expect(directory).toBe("a b=x%2F%25%3D%3A%23%3F é+/c=__HIVE_DEFAULT_PARTITION__/");
  expect(encodePath(directory)).toBe("a%20b=x%252F%2525%253D%253A%2523%253F%20%C3%A9+/c=__HIVE_DEFAULT_PARTITION__/");
  expect(decodePath(encodePath(directory))).toBe(directory);
});

test.each(["/x/y", "file:/x/y", "file:///x/y", "file://localhost/x/y"])("%s is one local file", (path) => {
  expect(resolvePath("file:///table", path)).toBe("file:///x/y");
});

test.each<[string, Value, string]>([
  ["DECIMAL(10,2)", 150n, "1.50"],
  ["DOUBLE", 1e10, "1.0E10"],
  ["FLOAT", Math.fround(0.1), "0.1"],
  ["TIMESTAMP", -500_000n, "1969-12-31T23:59:59.500000Z"],
  ["TIMESTAMP_NTZ", 0n, "1970-01-01 00:00:00.000000"],
])("a %s partition value is spelt as strict readers demand", (type, value, text) => {
  expect(formatPartitionValue(value, parseType(type))).toBe(text);
  expect(parsePartitionValue(text, parseType(type))).toBe(value);
});
