// Web Crypto is asynchronous and has no MD5, and the kernel imports nothing, so the digests that SQL offers are here.

type Compression = (state: Int32Array, block: DataView) => ArrayLike<number>;

const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));
const rotateRight = (word: number, bits: number): number => rotateLeft(word, 32 - bits);
const fractionBits = (value: number): number => (value % 1) * 2 ** 32;

/** Pads a message with its length and folds its 64-byte blocks into a state, as MD5 and the SHA family all do. */
function digest(
  message: Uint8Array,
  initial: ArrayLike<number>,
  littleEndian: boolean,
  compress: Compression,
): Uint8Array {
  const padded = new Uint8Array(Math.ceil((message.length + 9) / 64) * 64);
  padded.set(message);
  padded[message.length] = 0x80;
  new DataView(padded.buffer).setBigUint64(padded.length - 8, BigInt(message.length) * 8n, littleEndian);
  const state = Int32Array.from(initial);
  for (let at = 0; at < padded.length; at += 64) {
    const mixed = compress(state, new DataView(padded.buffer, at, 64));
    for (let index = 0; index < state.length; index++) state[index] += mixed[index];
  }
  const result = new DataView(new ArrayBuffer(state.byteLength));
  for (const [index, word] of state.entries()) result.setInt32(4 * index, word, littleEndian);
  return new Uint8Array(result.buffer);
}

const MD5_START = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
const MD5_SHIFTS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const MD5_SINES = Int32Array.from({ length: 64 }, (_, step) => Math.abs(Math.sin(step + 1)) * 2 ** 32);

/** RFC 1321. */
export function md5(message: Uint8Array): Uint8Array {
  return digest(message, MD5_START, true, ([a, b, c, d], block) => {
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const mix = [(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)][round];
      const word = block.getInt32(4 * ([step, 5 * step + 1, 3 * step + 5, 7 * step][round] % 16), true);
      const turned = rotateLeft(a + mix + MD5_SINES[step] + word, MD5_SHIFTS[4 * round + (step % 4)]);
      [a, b, c, d] = [d, (b + turned) | 0, b, c];
    }
    return [a, b, c, d];
  });
}

const schedule = new Int32Array(80);

/** FIPS 180-4. */
export function sha1(message: Uint8Array): Uint8Array {
  return digest(message, [...MD5_START, 0xc3d2e1f0], false, ([a, b, c, d, e], block) => {
    for (let t = 0; t < 80; t++) {
      schedule[t] =
        t < 16
          ? block.getInt32(4 * t)
          : rotateLeft(schedule[t - 3] ^ schedule[t - 8] ^ schedule[t - 14] ^ schedule[t - 16], 1);
      const round = Math.floor(t / 20);
      const mix = round === 0 ? (b & c) | (~b & d) : round === 2 ? (b & c) | (b & d) | (c & d) : b ^ c ^ d;
      const constant = [0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6][round];
      [a, b, c, d, e] = [(rotateLeft(a, 5) + mix + e + constant + schedule[t]) | 0, a, rotateLeft(b, 30), c, d];
    }
    return [a, b, c, d, e];
  });
}

const PRIMES: number[] = [];
for (let candidate = 2; PRIMES.length < 64; candidate++) {
  if (PRIMES.every((prime) => candidate % prime !== 0)) PRIMES.push(candidate);
}
const SHA256_START = Int32Array.from(PRIMES.slice(0, 8), (prime) => fractionBits(Math.sqrt(prime)));
const SHA256_ROOTS = Int32Array.from(PRIMES, (prime) => fractionBits(Math.cbrt(prime)));

function scheduledWord(t: number): number {
  const [early, late] = [schedule[t - 15], schedule[t - 2]];
  const first = rotateRight(early, 7) ^ rotateRight(early, 18) ^ (early >>> 3);
  return schedule[t - 16] + first + schedule[t - 7] + (rotateRight(late, 17) ^ rotateRight(late, 19) ^ (late >>> 10));
}

/** FIPS 180-4. */
export function sha256(message: Uint8Array): Uint8Array {
  return digest(message, SHA256_START, false, ([a, b, c, d, e, f, g, h], block) => {
    for (let t = 0; t < 64; t++) {
      schedule[t] = t < 16 ? block.getInt32(4 * t) : scheduledWord(t);
      const choice = (rotateRight(e, 6) ^ rotateRight(e, 11) ^ rotateRight(e, 25)) + ((e & f) ^ (~e & g));
      const majority = (rotateRight(a, 2) ^ rotateRight(a, 13) ^ rotateRight(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      const sum = h + choice + SHA256_ROOTS[t] + schedule[t];
      [a, b, c, d, e, f, g, h] = [(sum + majority) | 0, a, b, c, (d + sum) | 0, e, f, g];
    }
    return [a, b, c, d, e, f, g, h];
  });
}
