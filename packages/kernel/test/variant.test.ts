import { decodeVariant, encodeVariant, variantFromJson, variantToJson } from "@delta-kernel/kernel/vectors";
import fc from "fast-check";
import { expect, it } from "vitest";

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");

it("lays a variant out as Parquet's encoding prescribes", () => {
  const [metadata, value] = encodeVariant(variantFromJson('{"b":"x","a":1}'));
  expect(hex(metadata)).toBe("01020001026162");
  expect(hex(value)).toBe("020200010002040c010578");
});

it("keeps every digit that fits a decimal", () => {
  const text = '[9223372036854775807,12345678901234567890.123456789,-0.5,1.0E300,"é"]';
  expect(variantToJson(decodeVariant(...encodeVariant(variantFromJson(text))))).toBe(text);
});

it("round-trips any JSON, and containers past one-byte counts and offsets", () => {
  const large = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key${index}`, "v".repeat(index)]));
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.constant([large, Object.values(large)])), (value) => {
      const text = JSON.stringify(value);
      expect(JSON.parse(variantToJson(decodeVariant(...encodeVariant(variantFromJson(text)))))).toEqual(
        JSON.parse(text),
      );
    }),
    { seed: 3, numRuns: 60 },
  );
});

it("refuses every truncation of a value with a code", () => {
  const [metadata, value] = encodeVariant(variantFromJson('{"a":[1,2.5,"text"],"b":{"c":123456789012}}'));
  for (let length = 0; length < value.length; length++) {
    expect(() => decodeVariant(metadata, value.subarray(0, length))).toThrow(
      expect.objectContaining({ code: "INVALID_VALUE" }),
    );
  }
});
