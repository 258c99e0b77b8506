import { crc32 } from "../../deletion-vectors/crc32.js";
import { types } from "../../schema/types.js";
import { decodeBase64, encodeBase64 } from "../../text/base64.js";
import { encodeUtf8 } from "../../text/utf8.js";
import { formatHex, parseHex } from "../casts/hex.js";
import { invalidArgument, shown, unsupportedUse } from "../errors.js";
import { ANY_COLLATION, type FunctionTable, type Implementation, prepared, simple } from "./definition.js";
import { md5, sha1, sha256 } from "./digests.js";

const { string, binary, long } = types;

function hex([value]: [bigint | Uint8Array | string]): string {
  if (typeof value === "bigint") return BigInt.asUintN(64, value).toString(16).toUpperCase();
  return formatHex(typeof value === "string" ? encodeUtf8(value) : value);
}

function unbase64([text]: [string]): Uint8Array {
  // Spark decodes as MIME does, which passes over characters outside the alphabet.
  const digits = text.replace(/[^A-Za-z0-9+/]/g, "");
  const bytes = decodeBase64(digits.padEnd(Math.ceil(digits.length / 4) * 4, "="));
  if (bytes) return bytes;
  throw invalidArgument(`${shown(text)} is not Base64.`, "Correct the value.");
}

function hexDigest(digest: (message: Uint8Array) => Uint8Array): Implementation {
  return ([message]: [Uint8Array]) => formatHex(digest(message)).toLowerCase();
}

const sha2 = prepared([binary, types.integer], string, ({ args: [, bits] }) => {
  if (bits.kind === "literal" && (bits.value === 256 || bits.value === 0)) return hexDigest(sha256);
  throw unsupportedUse("sha2", "a length other than 256", "Use 256, or do this work in Spark.");
});

export const ENCODING_FUNCTIONS: FunctionTable = {
  hex: simple([[long, binary, string]], string, hex, ANY_COLLATION),
  unhex: simple([string], binary, ([text]: [string]) => parseHex(text) ?? null, ANY_COLLATION),
  base64: simple([binary], string, ([bytes]: [Uint8Array]) => encodeBase64(bytes).replace(/.{76}(?=.)/g, "$&\r\n")),
  unbase64: simple([string], binary, unbase64, ANY_COLLATION),
  md5: simple([binary], string, hexDigest(md5)),
  sha1: simple([binary], string, hexDigest(sha1)),
  sha2,
  crc32: simple([binary], long, ([bytes]: [Uint8Array]) => BigInt(crc32(bytes) >>> 0)),
  uuid: prepared(
    [],
    string,
    ({ environment }) =>
      () =>
        environment.uuid(),
  ),
};
