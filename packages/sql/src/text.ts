import { DeltaError } from "@delta-kernel/kernel";

/**
 * Decodes a script or other text file: UTF-8, or UTF-16 as Windows tools save it. A code page cannot be told from the
 * bytes, and a wrong guess would change the values in a script, so it is refused.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.startsWith("\0")) return text;
  } catch {
    // The lenient decoding below finds the place.
  }
  const line = new TextDecoder(encoding)
    .decode(bytes)
    .split(/[\0\uFFFD]/, 1)[0]
    .split("\n").length;
  throw new DeltaError(
    "MALFORMED_INPUT",
    `Line ${line} of ${name} is neither UTF-8 nor UTF-16.`,
    "Save the file as UTF-8.",
    {
      details: { file: name, line },
    },
  );
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : "utf-8";
}
