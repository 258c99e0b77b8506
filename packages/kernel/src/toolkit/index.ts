export { collect, createLimiter, type Limiter, mapConcurrently, readAhead } from "../async/concurrency.js";
export { crc32 } from "../deletion-vectors/crc32.js";
export { checkChoice } from "../errors/check-choice.js";
export { type ExactJson, isJsonObject, JsonNumber, parseJson, parseJsonExact } from "../json/parse.js";
export { stringifyJson } from "../json/stringify.js";
export { isFilledWhenAbsent } from "../schema/metadata-keys.js";
export { decodeBase64, encodeBase64 } from "../text/base64.js";
export {
  type CivilDate,
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  floorDiv,
  MICROS_PER_DAY,
} from "../text/calendar.js";
export {
  formatDate,
  formatTimestamp,
  type ParsedTimestamp,
  parseDate,
  parseInstant,
  parseTimestamp,
  type TimestampFormat,
} from "../text/datetime.js";
export {
  fitsPrecision,
  formatDecimal,
  type ParsedDecimal,
  parseDecimal,
  powerOfTen,
  rescaleDecimal,
  rescaleExactly,
} from "../text/decimal.js";
export { formatDouble, formatFloat, parseFloating, shortestFloat } from "../text/float.js";
export { didYouMean, nearestName } from "../text/suggest.js";
export { compareBytes, compareUtf8, concatBytes, decodeUtf8, encodeUtf8 } from "../text/utf8.js";
