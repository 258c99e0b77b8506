import { types } from "@delta-kernel/kernel";
import {
  bind,
  bindPredicate,
  columnsOf,
  conjunctsOf,
  expr,
  isDeterministic,
  mapColumns,
  parseColumns,
  parseExpression,
  printExpression,
  pushNotInward,
} from "@delta-kernel/kernel/expressions";
import { describe, expect, test } from "vitest";

const schema = parseColumns(`Id INT, f FLOAT, price DECIMAL(9,2), day DATE, city STRING, code CHAR(3),
  name STRING COLLATE UTF8_LCASE, address STRUCT<Zip: STRING>, __proto__ INT`);
const NOW = Date.UTC(2024, 2, 1, 12);
const bound = (text: string) => printExpression(bind(parseExpression(text), schema, { now: NOW }));
const failure = (code: string) => expect.objectContaining({ code });

describe("bind", () => {
  test.each([
    ["ID + __proto__ = address.ZIP", "CAST(Id + __proto__ AS BIGINT) = CAST(address.Zip AS BIGINT)"],
    ["5L < id", "Id > 5"],
    ["id >= 1.5", "Id > 1"],
    ["id < -1.5", "Id < -1"],
    ["id = 3000000000", "CAST(Id AS BIGINT) = 3000000000L"],
    ["id IN (1L, 2.5, '3'::int)", "Id IN (1, 3)"],
    ["f > 0.1D", "f >= 0.1F"],
    ["price <= 9.99D", "price <= CAST(9.99 AS DECIMAL(9,2))"],
    ["day >= '2024-01-31'", "day >= DATE '2024-01-31'"],
    ["day > current_timestamp() - INTERVAL 1 DAY", "day > DATE '2024-02-29'"],
    ["code = 'a'", "rpad(code, 3, ' ') = 'a  '"],
    ["if(id > 0, 1 div 0, 2)", "CASE WHEN Id > 0 THEN 1L div 0L ELSE 2L END"],
  ])("%s is %s", (text, expected) => {
    expect(bound(text)).toBe(expected);
    expect(bound(expected)).toBe(expected);
  });

  test("the clock stays a call unless a time is given", () => {
    expect(printExpression(bind(parseExpression("now()"), schema))).toBe("current_timestamp()");
  });

  test("a misspelt column, field or function gets the nearest name", () => {
    expect(() => bound("citty")).toThrow('"city"');
    expect(() => bound("address.zap")).toThrow('"Zip"');
    expect(() => bound("uper(city)")).toThrow('"upper"');
  });

  test("a malformed constant fails before any row is read", () => {
    expect(() => bound("day = 'yesterday at noon'")).toThrow(failure("CAST_FAILED"));
  });

  test("a typed constant must hold a value of its type", () => {
    for (const misfit of [
      expr.typed(5, types.long),
      expr.typed(128, types.byte),
      expr.typed([1n], types.array(types.date)),
    ]) {
      expect(() => bind(misfit, schema)).toThrow(failure("INVALID_ARGUMENT"));
    }
  });

  test("a condition must be boolean", () => {
    expect(() => bindPredicate(parseExpression("id + 1"), schema)).toThrow(failure("TYPE_MISMATCH"));
    expect(bindPredicate(parseExpression("NULL"), schema)).toMatchObject({ type: { kind: "boolean" }, value: null });
  });

  test.each([
    "name = 'a'",
    "city < name",
    "'a' IN (name)",
    "name LIKE 'a%'",
    "contains(name, 'a')",
    "substring(name, 1, 1) = 'a'",
    "concat(city, name) = 'a'",
    "coalesce(city, name) = 'a'",
    "if(id > 0, 'a', name) = 'a'",
    "array(name) = array('a')",
    "city COLLATE UNICODE_CI = 'a'",
  ])("%s is refused under its collation", (text) =>
    expect(() => bound(text)).toThrow(failure("UNSUPPORTED_COLLATION")),
  );

  test("what no collation affects is allowed", () => {
    const text = "name IS NULL OR length(name) > 1 OR CAST(name AS STRING) = 'a'";
    expect(bound(text)).toBe(text);
  });
});

describe("tree tools", () => {
  const tree = parseExpression("a.b > 1 AND (c AND NOT (a.b < 2 OR NOT d OR e <=> 1))");

  test("columnsOf names each column once", () => {
    expect(columnsOf(tree)).toEqual([["a", "b"], ["c"], ["d"], ["e"]]);
  });

  test("mapColumns does not map what it has put in", () => {
    const swapped = mapColumns(parseExpression("a < b"), ([name]) => expr.column(name === "a" ? "b" : "a"));
    expect(printExpression(swapped)).toBe("b < a");
  });

  test("pushNotInward and conjunctsOf expose every part that must hold", () => {
    expect(conjunctsOf(pushNotInward(tree)).map(printExpression)).toEqual([
      "a.b > 1",
      "c",
      "a.b >= 2",
      "d",
      "NOT (e <=> 1)",
    ]);
  });

  test("isDeterministic sees the clock and chance", () => {
    const texts = ["unix_timestamp(a)", "unix_timestamp()", "1 + rand()", "a < current_date"];
    expect(texts.map((text) => isDeterministic(parseExpression(text)))).toEqual([true, false, false, false]);
  });
});

test("says that text needs quotes when a string column is compared with an unknown name", () => {
  const remedy = (text: string) =>
    expect.objectContaining({ code: "COLUMN_NOT_FOUND", remedy: expect.stringMatching(text) });
  expect(() => bound("city = Oslo")).toThrow(remedy("Text goes in single quotes: 'Oslo'"));
  expect(() => bound("id = prise")).toThrow(remedy('^Did you mean "price"\\?$'));
});
