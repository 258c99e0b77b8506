const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0").toUpperCase());

/** Bytes as upper-case hexadecimal digits. */
export function formatHex(bytes: Uint8Array): string {
  return bytes.reduce((text, byte) => text + PAIRS[byte], "");
}

/** The bytes of hexadecimal digits. An odd count is read with a leading zero. */
export function parseHex(text: string): Uint8Array | undefined {
  if (!/^[0-9a-f]*$/i.test(text)) return undefined;
  const digits = text.length % 2 === 0 ? text : `0${text}`;
  return Uint8Array.from({ length: digits.length / 2 }, (_, at) =>
    Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16),
  );
}
