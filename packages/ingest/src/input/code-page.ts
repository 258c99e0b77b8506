import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { asBuffer } from "./byte-stream.js";

const SAMPLE_WORDS = 5000;
const MIN_CONFIDENCE = 30;
const MIN_LEAD = 15;

/** The Windows code page for each of the detector's answers. Each is a superset of the standard that it names. */
const WINDOWS_NAMES: Record<string, string> = {
  "ISO-8859-1": "windows-1252",
  "ISO-8859-2": "windows-1250",
  "ISO-8859-9": "windows-1254",
  "EUC-KR": "windows-949",
};

/** The code page of text that is not UTF-8, or `undefined` if the text does not make that clear. */
export function guessCodePage(bytes: Uint8Array): string | undefined {
  // Numbers and punctuation would drown the few words that tell.
  const words = asBuffer(bytes)
    .toString("latin1")
    .split(/[\0-@]+/)
    .filter((word) => /[\x80-\xff]/.test(word))
    .slice(0, SAMPLE_WORDS);
  const valid = words.filter((word) => isUtf8(Buffer.from(word, "latin1")));
  // Words that are valid UTF-8 hardly ever come about by chance: this is UTF-8 with stray bytes.
  if (valid.length * 10 > words.length) return undefined;
  const text = Buffer.from(words.join(" "), "latin1");
  const [best, next] = analyse(text).filter((match) => match.name !== "ASCII" && iconv.encodingExists(match.name));
  const name = best && (WINDOWS_NAMES[best.name] ?? best.name);
  const clear = best && best.confidence >= MIN_CONFIDENCE && best.confidence - (next?.confidence ?? 0) >= MIN_LEAD;
  if (!looksLatin(words)) return clear && !/^windows-125[024]$/.test(name) ? name : undefined;
  if (clear && words.length >= 20 && /^windows-125[04]$/.test(name)) return name;
  return looksWestern(iconv.decode(text, "windows-1252")) ? "windows-1252" : undefined;
}

/** In Latin scripts, letters with accents stand among plain ones; in others, nearly all bytes are high. */
function looksLatin(words: readonly string[]): boolean {
  return words.filter((word) => /[\x80-\xff]{3}/.test(word)).length * 10 <= words.length;
}

/** Central European letters turn into symbols inside words when they are read as Western ones. */
function looksWestern(text: string): boolean {
  return !/\uFFFD|\p{L}[£¥¦¯±³¹¼½¾¿]\p{L}/u.test(text);
}
