import { types } from "@delta-kernel/kernel";
import {
  columnsOf,
  type Expression,
  expr,
  parseColumnPath,
  parseColumns,
  parseExpression,
  parseType,
  printColumns,
  printExpression,
  printType,
  SqlParser,
  sparkTypeName,
  sql,
} from "@delta-kernel/kernel/expressions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const failure = (code: string, more: object = {}) => expect.objectContaining({ code, ...more });
const reprint = (text: string) => printExpression(parseExpression(text));
const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(..."'\"`\\$%_{}.?-/*\n\0"), fc.string({ unit: "binary", maxLength: 1 })),
});

describe("parsing and printing", () => {
  test.each([
    ["a or b and not c = 1", "a OR b AND NOT (c = 1)"],
    ["(a or b) and c", "(a OR b) AND c"],
    ["a - (b - c) * -2", "a - (b - c) * -2"],
    ["a between 1 and 2 and b", "a >= 1 AND a <= 2 AND b"],
    ["a is not null or b not in (1, 2L)", "a IS NOT NULL OR b NOT IN (1, 2L)"],
    ["s not like 'a!%' escape '!'", "s NOT LIKE 'a!%' ESCAPE '!'"],
    ["`a.b`.`select`[0].c::int", "CAST(`a.b`.`select`[0].c AS INT)"],
    ["ts - interval '1 day 2 hours'", "ts - INTERVAL 1 DAY 2 HOUR"],
    ["dateadd(month, 1, ts) > dateadd(day, 1)", "timestampadd(MONTH, 1, ts) > date_add(day, 1)"],
    ["date > date '2024-1-2' -- comment", "date > DATE '2024-01-02'"],
    ["`current_date` < current_date", "`current_date` < current_date()"],
  ])("%s", (text, printed) => {
    expect(reprint(text)).toBe(printed);
    expect(reprint(printed)).toBe(printed);
  });

  test("any name and any string survive printing", () => {
    const survives = (name: string, value: string) => {
      const tree = expr.eq(expr.column(name, name), expr.literal(value));
      expect(parseExpression(printExpression(tree))).toEqual(tree);
    };
    fc.assert(fc.property(anyText, anyText, survives), { seed: 1, numRuns: 300 });
  });

  test("a string is printed so that Spark substitutes no setting into it", () => {
    expect(printExpression(expr.literal(`$\{env:HOME}`))).toBe("'\\u0024{env:HOME}'");
  });

  test("an error gives the line and column, and points there", () => {
    expect(() => parseExpression("a > 1 AND\n  (b < )")).toThrow(
      failure("SYNTAX_ERROR", {
        details: { offset: 17, line: 2, column: 8 },
        message: expect.stringContaining("\n    (b < )\n         ^"),
      }),
    );
  });

  test.each([
    "",
    "a b",
    "a IN ()",
    "'open",
    "`open",
    "/* open",
    "a IN (SELECT 1)",
    "exists(a, x -> x)",
    "1e999",
    "1; 2",
  ])("%j is a syntax error", (text) => expect(() => parseExpression(text)).toThrow(failure("SYNTAX_ERROR")));

  test("any text parses or is refused with a code", () => {
    const pieces =
      "( ) [ ] , . :: : - + 1 1. 'a' a NOT IN IS CASE WHEN THEN END cast AS int interval day trim FROM < >".split(" ");
    const parsesOrRefuses = (words: string[]) => {
      try {
        expect(reprint(reprint(words.join(" ")))).toBe(reprint(words.join(" ")));
      } catch (error) {
        expect(error).toMatchObject({ code: "SYNTAX_ERROR" });
      }
    };
    fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), parsesOrRefuses), {
      seed: 2,
      numRuns: 2000,
    });
  });
});

describe("limits", () => {
  const DEEP = 100_000;

  test.each([
    ["parentheses", `${"(".repeat(DEEP)}1${")".repeat(DEEP)}`],
    ["NOT", `${"NOT ".repeat(DEEP)}a`],
    ["signs", `${"- ".repeat(DEEP)}a`],
    ["calls", "abs(".repeat(DEEP)],
    ["position", "position(".repeat(DEEP)],
    ["subscripts", "a[".repeat(DEEP)],
    ["a sum", `1${" + 1".repeat(DEEP)}`],
    ["casts", `a${"::int".repeat(DEEP)}`],
    ["types", `CAST(a AS ${"ARRAY<".repeat(DEEP)}`],
    ["BETWEEN, which doubles its operand", `${"(".repeat(60)}a${" BETWEEN b AND c)".repeat(60)}`],
  ])("deep nesting of %s is refused", (_, text) => {
    expect(() => parseExpression(text)).toThrow(failure("LIMIT_EXCEEDED"));
  });

  test("a built tree that nests too deeply is refused by the tools", () => {
    let tree: Expression = expr.column("a");
    for (let depth = 0; depth < DEEP; depth++) tree = { kind: "not", operand: tree };
    expect(() => printExpression(tree)).toThrow(failure("LIMIT_EXCEEDED"));
    expect(() => columnsOf(tree)).toThrow(failure("LIMIT_EXCEEDED"));
  });
});

describe("the sql tag", () => {
  test("a value is never read as SQL", () => {
    const staysValue = (input: string) => {
      expect(sql`${sql.column(input)} = ${input}`).toEqual(expr.eq(expr.column(input), expr.literal(input)));
    };
    fc.assert(fc.property(anyText, staysValue), { seed: 3 });
  });

  test("values get their types", () => {
    const values = [1, 2 ** 31, 0.5, 5n, 10n ** 20n, null, true, new Date(1500), Uint8Array.of(255)];
    expect(printExpression(sql`f(${values})`)).toBe(
      "f(array(1, 2147483648L, 0.5D, 5L, 100000000000000000000BD, NULL, TRUE, TIMESTAMP '1970-01-01 00:00:01.5Z', X'FF'))",
    );
  });

  test("expressions nest as if in parentheses, and arrays are IN lists", () => {
    const either = sql`a OR b`;
    expect(printExpression(sql`${either} AND t.${sql.column("x y")} IN ${[1, 2]} AND c NOT IN (0, ${["p"]})`)).toBe(
      "(a OR b) AND t.`x y` IN (1, 2) AND c NOT IN (0, 'p')",
    );
    expect(printExpression(sql`a IN (${[]})`)).toBe("FALSE");
  });

  test("JSON that looks like an expression is refused, as are undefined and an invalid date", () => {
    for (const input of [JSON.parse('{"kind":"column","path":["city"]}'), undefined, new Date(Number.NaN)]) {
      expect(() => sql`city = ${input}`).toThrow(failure("INVALID_ARGUMENT"));
      expect(() => sql`city IN ${[input]}`).toThrow(failure("INVALID_ARGUMENT"));
    }
  });

  test("a value within quotes or a comment is refused", () => {
    expect(() => sql`city = '${"Oslo"}'`).toThrow(failure("SYNTAX_ERROR"));
    expect(() => sql`a -- ${1}`).toThrow(failure("SYNTAX_ERROR"));
  });
});

describe("types and columns", () => {
  test("types parse in any of Spark's spellings", () => {
    const type = parseType("map<long, array<struct<`a b` numeric(5) not null, c:string collate utf8_lcase>>>");
    expect(printType(type)).toBe(
      "MAP<BIGINT, ARRAY<STRUCT<`a b`: DECIMAL(5,0) NOT NULL, c: STRING COLLATE UTF8_LCASE>>>",
    );
    expect(sparkTypeName(type)).toBe("map<bigint,array<struct<`a b`:decimal(5,0),c:string collate UTF8_LCASE>>>");
  });

  test("columns get the metadata that Spark writes, and print as they were written", () => {
    const text = [
      "id BIGINT NOT NULL GENERATED BY DEFAULT AS IDENTITY (START WITH -9007199254740993 INCREMENT BY 2)",
      "v VARCHAR(5) DEFAULT 'a' || 'b' COMMENT 'it\\'s'",
      "s struct<Code:char(2)>",
      "g INT GENERATED ALWAYS AS (length( v ))",
    ].join(", ");
    const schema = parseColumns(text);
    expect(schema.fields.map(({ metadata }) => metadata)).toEqual([
      {
        "delta.identity.start": -9007199254740993n,
        "delta.identity.step": 2,
        "delta.identity.allowExplicitInsert": true,
      },
      { __CHAR_VARCHAR_TYPE_STRING: "varchar(5)", CURRENT_DEFAULT: "'a' || 'b'", comment: "it's" },
      { __CHAR_VARCHAR_TYPE_STRING: "struct<Code:char(2)>" },
      { "delta.generationExpression": "length( v )" },
    ]);
    expect(printColumns(schema)).toBe(text);
  });

  test("NOT NULL may follow a default", () => {
    expect(parseColumns("a INT DEFAULT 1 NOT NULL").fields).toEqual([
      types.field("a", types.integer, { nullable: false, metadata: { CURRENT_DEFAULT: "1" } }),
    ]);
  });

  test.each([
    ["a STRNG", "Did you mean STRING?"],
    ["a DECIMAL(39, 2)", "no such decimal"],
    ["a VARCHAR", "needs a length"],
    ["a INT DEFAULT 1 GENERATED ALWAYS AS (2)", "declared twice"],
    ["a BIGINT GENERATED ALWAYS AS IDENTITY (INCREMENT BY 0)", "other than 0"],
  ])("%s is refused", (text, hint) => expect(() => parseColumns(text)).toThrow(hint));

  test("a path keeps dots within backticks", () => {
    expect(parseColumnPath("a.`b.c`.__proto__")).toEqual(["a", "b.c", "__proto__"]);
  });
});

describe("SqlParser", () => {
  test("stops where an expression ends, and reads nothing beyond", () => {
    const parser = new SqlParser("when matched and s.gone then 'never closed");
    parser.expect("WHEN", "MATCHED", "AND");
    expect(parser.expressionWithText()).toEqual({ expression: expr.column("s", "gone"), text: "s.gone" });
    expect(parser.accept("THEN")).toBe(true);
  });

  test("reads the quotes of T-SQL", () => {
    const parser = new SqlParser(String.raw`[a]]b]."c" N'd\''e'`, { dialect: "tsql" });
    expect([parser.path(), parser.string()]).toEqual([["a]b", "c"], "d\\'e"]);
  });
});
