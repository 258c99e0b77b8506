const ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";

/** Z85 text of bytes whose length is a multiple of four. */
export function encodeZ85(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const word = view.getUint32(at);
    for (let power = 4; power >= 0; power--) text += ALPHABET[Math.floor(word / 85 ** power) % 85];
  }
  return text;
}

/** The bytes of Z85 text, or `undefined` if it is malformed. */
export function decodeZ85(text: string): Uint8Array | undefined {
  if (text.length % 5 !== 0) return undefined;
  const view = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let group = 0; group < text.length / 5; group++) {
    let word = 0;
    for (let at = group * 5; at < group * 5 + 5; at++) {
      const digit = ALPHABET.indexOf(text[at]);
      if (digit < 0) return undefined;
      word = word * 85 + digit;
    }
    if (word > 0xffffffff) return undefined;
    view.setUint32(group * 4, word);
  }
  return new Uint8Array(view.buffer);
}
