import { ambiguous, errorAt, type Fault, flag, quoted } from "../errors.js";
import type { ReadFilesOptions } from "../options.js";
import { DAY_FIRST_FORMATS, type DateFormat, MONTH_FIRST_FORMATS } from "./dates.js";
import type { DecimalMark } from "./numbers.js";
import type { Example, TextProfile } from "./profile.js";
import { isNumeric, isTemporal, type ScalarRule } from "./scalar.js";
import type { Shape } from "./shape.js";

/** How one column of one file spells numbers and dates. */
export type Notation = Pick<ScalarRule, "decimal" | "dateFormat">;

/** What is known of a file beside its columns' texts. */
export interface FileFacts {
  readonly name: string;
  readonly delimiter: string;
  readonly options: ReadFilesOptions;
  readonly dateFormat: DateFormat | undefined;
  /** Whether every record was seen. */
  readonly complete: boolean;
  /** Whether every record could be seen, by reading the file again. */
  readonly repeatable: boolean;
  readonly profiles: readonly TextProfile[];
}

const TIME_NAME = /date|day|time|datum|fecha|created|updated|(?:^|[_ ])(?:at|on|ts)$/i;

/** Chooses a column's notation, and notes in `shape` what its texts then are. Refuses what can be read in two ways. */
export function settle(column: string, profile: TextProfile, file: FileFacts, shape: Shape): Notation {
  const { type, count } = profile;
  const dates = Math.max(0, ...profile.dates.values());
  const numbers = Math.max(profile.numbers["."].count, profile.numbers[","].count);
  const plain: Notation = {
    decimal: file.options.decimal ?? (file.delimiter === ";" ? "," : "."),
    dateFormat: file.dateFormat,
  };
  const tell = (message: string): void => file.options.onNotice?.(`${file.name}: column "${column}" ${message}`);
  if (count === 0) return plain;
  if (type ? isTemporal(type) : dates === count) {
    shape.kinds.add(profile.hasTime ? "timestamp" : "date");
    return { ...plain, dateFormat: chooseDateFormat(column, profile, dates, file) };
  }
  if (type ? isNumeric(type) : numbers === count && !profile.hasCodes) {
    const decimal = chooseMark(column, profile, file);
    const fits = profile.numbers[decimal].count === count;
    shape.kinds.add(fits ? "number" : "text");
    if (!type && profile.dayNumbers === count && TIME_NAME.test(column)) {
      tell(
        "holds numbers that look like a spreadsheet's day numbers. To load dates, format the cells as dates and export again.",
      );
    }
    shape.numbers.merge(profile.numbers[decimal].range);
    return { ...plain, decimal };
  }
  shape.kinds.add(profile.booleans === count ? "boolean" : "text");
  if (!type && profile.firstText && !profile.hasCodes) {
    const { text, line } = profile.firstText;
    const cause = `is text, because line ${line} has ${quoted(text)}`;
    if (profile.amounts * 2 > count) tell(`${cause}. Remove the unit from the cells to load numbers.`);
    else if (Math.max(numbers, dates, profile.booleans) * 2 >= count)
      tell(`${cause}. If that means "no value", pass ${flag("nullText")}.`);
  }
  return plain;
}

function chooseMark(column: string, profile: TextProfile, file: FileFacts): DecimalMark {
  if (file.options.decimal) return file.options.decimal;
  // Between commas, "1,2" in a new column is as likely a list as a number.
  if (file.delimiter === "," && (!profile.type || markShownBy(profile) !== ",")) return ".";
  const shown = markShownBy(profile) ?? onlyOne(file.profiles.filter((other) => other.texts === 0).map(markShownBy));
  if (shown) return shown;
  const example = profile.twoNumbers;
  if (!example) return file.delimiter === ";" ? "," : ".";
  // Thousands are seldom grouped in exports, and semicolons are the sign of decimal commas.
  if (example.text.includes(",") === (file.delimiter === ";")) return file.delimiter === ";" ? "," : ".";
  const problem = `${quoted(example.text)} may be a fraction or thousands`;
  throw undecided(
    file,
    column,
    example,
    ambiguous(problem, `Name the decimal mark with ${flag("decimal", '"."')} or ${flag("decimal", '","')}.`),
  );
}

function markShownBy({ numbers }: TextProfile): DecimalMark | undefined {
  const lead = numbers["."].count - numbers[","].count;
  return lead > 0 ? "." : lead < 0 ? "," : undefined;
}

function chooseDateFormat(column: string, profile: TextProfile, best: number, file: FileFacts): DateFormat | undefined {
  const fitting = [...profile.dates].filter(([, count]) => count === best).map(([format]) => format);
  if (file.dateFormat) return best === 0 || fitting.includes(file.dateFormat) ? file.dateFormat : fitting[0];
  const spelling = DAY_FIRST_FORMATS.findIndex((format) => fitting.includes(format));
  if (spelling < 0 || !fitting.includes(MONTH_FIRST_FORMATS[spelling])) return fitting[0];
  const [dayFirst, monthFirst] = [DAY_FIRST_FORMATS[spelling], MONTH_FIRST_FORMATS[spelling]];
  const shown = onlyOne(
    file.profiles.map(({ dates }) => {
      const lead = (dates.get(dayFirst) ?? 0) - (dates.get(monthFirst) ?? 0);
      return lead > 0 ? dayFirst : lead < 0 ? monthFirst : undefined;
    }),
  );
  if (shown) return shown;
  // Dates such as 01/01/2024 are the same both ways, but say nothing of those that have not been seen.
  if (!profile.twoDates && file.complete && best === profile.count) return dayFirst;
  const problem = `${profile.twoDates ? quoted(profile.twoDates.text) : "its dates"} may have the day or the month first`;
  const remedy = `Pass ${flag("dateFormat", dayFirst.pattern)} or --date-format ${monthFirst.pattern}.`;
  throw undecided(file, column, profile.twoDates, ambiguous(problem, remedy));
}

function onlyOne<Choice>(choices: readonly (Choice | undefined)[]): Choice | undefined {
  const distinct = new Set(choices.filter((choice) => choice !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

/** The rest of the file may still decide, so that is what a load tries next. */
function undecided(file: FileFacts, column: string, example: Example | undefined, fault: Fault): Error {
  const code = file.complete || !file.repeatable ? fault.code : "INFERRED_TYPE_TOO_NARROW";
  return errorAt(file.name, example?.line, { ...fault, code, column });
}
