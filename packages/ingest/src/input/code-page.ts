import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { asBuffer } from "./byte-stream.js";

const SAMPLE_WORDS = 5000;
/** With fewer words than this, the detector's letter statistics are noise. */
const MIN_WORDS = 20;
const MIN_CONFIDENCE = 30;
const MIN_LEAD = 15;

/** The Windows code page for each of the detector's answers. Each is a superset of the standard that it names. */
const WINDOWS_NAMES: Record<string, string> = {
  "ISO-8859-1": "windows-1252",
  "ISO-8859-2": "windows-1250",
  "ISO-8859-9": "windows-1254",
  "EUC-KR": "windows-949",
};

/** Tests, on bytes as Latin-1 text, that even a few words in a code page pass, and that others seldom do. */
const SIGNS: Record<string, (text: string) => boolean> = {
  "windows-1251": (text) => {
    const words = decode(text, "windows-1251").match(/[^\0-\x7f«»№–—]+/g) ?? [];
    return (
      words.some((word) => /^\p{Lu}\p{Ll}/u.test(word)) &&
      words.every((word) => /^(?:[А-ЯЁЇІЄ]?[а-яёїіє]+|[А-ЯЁЇІЄ]+)$/.test(word))
    );
  },
  shift_jis: (text) =>
    /^(?:[\0-\x7f]|[\x81-\x9f][\x40-\xfc])+$/.test(text) &&
    /^[\0-\x7f\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/.test(decode(text, "shift_jis")),
  // Korean uses a part of the range that Chinese does, so it takes several characters to tell them apart.
  "windows-949": (text) =>
    /^(?:[\0-\x7f]|[\xa1\xb0-\xc8][\xa1-\xfe])+$/.test(text) && new Set(text.match(/[\xa1-\xff]./g)).size >= 12,
  gbk: (text) =>
    /^(?:[\0-\x7f]|[\xa1-\xa3\xb0-\xd7][\xa1-\xfe])+$/.test(text) &&
    /^(?:[\0-\x7f]|[\xa1-\xff].)*?[\xc9-\xd7]/.test(text),
};

/** The code page of text that is not UTF-8, or `undefined` if the text does not make that clear. */
export function guessCodePage(bytes: Uint8Array): string | undefined {
  // Numbers and punctuation would drown the few words that tell.
  const words = asBuffer(bytes)
    .toString("latin1")
    .split(/[\0-?]+/)
    .filter((word) => /[\x80-\xff]/.test(word) && word.length < 200)
    .slice(0, SAMPLE_WORDS);
  const valid = words.filter((word) => isUtf8(Buffer.from(word, "latin1")));
  // Words that are valid UTF-8 hardly ever come about by chance: this is UTF-8 with stray bytes.
  if (words.length === 0 || valid.length * 10 > words.length) return undefined;
  const text = words.join(" ");
  const detected = words.length >= MIN_WORDS ? detect(text) : undefined;
  if (looksLatin(words)) {
    if (detected === "windows-1250" || detected === "windows-1254") return detected;
    return looksWestern(decode(text, "windows-1252")) ? "windows-1252" : undefined;
  }
  if (detected !== undefined && !/^windows-125[024]$/.test(detected)) return detected;
  const fitting = Object.keys(SIGNS).filter((name) => SIGNS[name](text));
  return fitting.length === 1 ? fitting[0] : undefined;
}

function decode(text: string, encoding: string): string {
  return iconv.decode(Buffer.from(text, "latin1"), encoding);
}

function detect(text: string): string | undefined {
  const [best, next] = analyse(Buffer.from(text, "latin1")).filter(
    ({ name }) => name !== "ASCII" && iconv.encodingExists(name),
  );
  const isClear = best && best.confidence >= MIN_CONFIDENCE && best.confidence - (next?.confidence ?? 0) >= MIN_LEAD;
  return isClear ? (WINDOWS_NAMES[best.name] ?? best.name) : undefined;
}

/** In Latin scripts, letters with accents stand among plain ones; in others, nearly all bytes are high. */
function looksLatin(words: readonly string[]): boolean {
  return (
    words.filter((word) => /[\x80-\xff]{3}|^(?:[\x81-\x9f].){2}|^[\xb0-\xf7][\xa1-\xfe]$/.test(word)).length * 10 <=
    words.length
  );
}

/** Central European letters turn into symbols inside words when they are read as Western ones. */
function looksWestern(text: string): boolean {
  return !/\uFFFD|\p{L}[£¥¦¯±³¹¼½¾¿]\p{L}/u.test(text);
}
