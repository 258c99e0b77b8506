import {
  collect,
  compareUtf8,
  createLimiter,
  formatDate,
  formatDecimal,
  formatDouble,
  formatFloat,
  formatTimestamp,
  mapConcurrently,
  nearestName,
  parseDate,
  parseDecimal,
  parseInstant,
  parseJson,
  rescaleDecimal,
  stringifyJson,
} from "@delta-kernel/kernel/toolkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("dates and times", () => {
  it("agree with the engine's calendar from year 1 to 9999", () => {
    const millis = fc.integer({ min: -62_135_596_800_000, max: 253_402_300_799_999 });
    fc.assert(
      fc.property(millis, (time) => {
        const iso = new Date(time).toISOString();
        expect(formatTimestamp(BigInt(time) * 1000n + 999n, { fractionDigits: 3, suffix: "Z" })).toBe(iso);
        expect(parseInstant(iso)).toBe(BigInt(time) * 1000n);
        expect(formatDate(Math.floor(time / 86_400_000))).toBe(iso.slice(0, 10));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it("apply offsets, and keep microseconds before 1970", () => {
    expect(parseInstant("1970-01-01 05:45:00+05:45")).toBe(0n);
    expect(formatTimestamp(-1n)).toBe("1969-12-31T23:59:59.999999");
  });

  it.each(["2023-02-29", "1900-02-29", "2024-13-01", "2024-04-31", "24-01-01", ""])("refuse %j", (text) => {
    expect(parseDate(text)).toBeUndefined();
  });
});

describe("numbers", () => {
  it("are spelt as Java spells them", () => {
    expect([1, 1e7, 1e-4, 0.001, -0, 123456.789, Number.NaN].map(formatDouble)).toEqual([
      "1.0",
      "1.0E7",
      "1.0E-4",
      "0.001",
      "-0.0",
      "123456.789",
      "NaN",
    ]);
    expect([0.1, 3.4028235e38].map((value) => formatFloat(Math.fround(value)))).toEqual(["0.1", "3.4028235E38"]);
  });

  it("keep every decimal digit, and round a half away from zero", () => {
    expect(parseDecimal("-1.50E+3")).toEqual({ unscaled: -150n, scale: -1 });
    expect(formatDecimal(-5n, 3)).toBe("-0.005");
    expect([15n, -15n, 14n].map((value) => rescaleDecimal(value, 1, 0))).toEqual([2n, -2n, 1n]);
  });
});

it("orders strings as their UTF-8 bytes", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "\uff5e", "\ue000", "😀", "𐀀") });
  fc.assert(
    fc.property(text, text, (a, b) => Math.sign(compareUtf8(a, b)) === Buffer.compare(Buffer.from(a), Buffer.from(b))),
    { seed: 1 },
  );
});

it("suggests a name only when one is near", () => {
  expect(["ctiy", "AMOUNT", "zzz"].map((name) => nearestName(name, ["city", "amount"]))).toEqual([
    "city",
    "amount",
    undefined,
  ]);
});

describe("JSON", () => {
  it("parses as the engine's parser does, but for long integers", () => {
    fc.assert(
      fc.property(fc.json(), (text) => {
        const padded = `[1234567890123456,${text}]`;
        const rounded = JSON.parse(stringifyJson(parseJson(padded)));
        expect(rounded).toEqual(JSON.parse(JSON.stringify(JSON.parse(padded))));
      }),
      { seed: 1 },
    );
    expect(parseJson('{"v":9223372036854775807}')).toEqual({ v: 9223372036854775807n });
  });

  it("takes __proto__ as an ordinary key", () => {
    expect(Object.keys(parseJson('{"__proto__":{"a":12345678901234567890}}') as object)).toEqual(["__proto__"]);
  });

  it.each([
    ['{"a":1,}', "INVALID_JSON"],
    ['"open', "INVALID_JSON"],
    ["1 2", "INVALID_JSON"],
    ["[".repeat(100_000), "LIMIT_EXCEEDED"],
  ])("refuses malformed text, case %#", (text, code) => {
    expect(() => parseJson(text)).toThrow(expect.objectContaining({ code }));
  });
});

describe("bounded concurrency", () => {
  const turns = async (count: number) => {
    for (let turn = 0; turn < count; turn++) await Promise.resolve();
  };

  it("keeps the order and the bound", async () => {
    let running = 0;
    let most = 0;
    const work = async (item: number) => {
      most = Math.max(most, ++running);
      await turns(100 - item * 10);
      running--;
      return item;
    };
    expect(await collect(mapConcurrently([1, 2, 3, 4, 5, 6], 3, work))).toEqual([1, 2, 3, 4, 5, 6]);
    const limit = createLimiter(3);
    await Promise.all([1, 2, 3, 4, 5, 6].map((item) => limit(() => work(item))));
    expect(most).toBe(3);
  });

  it("fails only once no call is still running", async () => {
    const ended: number[] = [];
    const work = async (item: number) => {
      await turns(item * 50);
      if (item === 1) throw new Error("first");
      ended.push(item);
    };
    await expect(collect(mapConcurrently([1, 2, 3, 4], 3, work))).rejects.toThrow("first");
    expect(ended).toEqual([2, 3]);
  });
});
