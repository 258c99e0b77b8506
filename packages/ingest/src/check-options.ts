import { DeltaError } from "@delta-kernel/kernel";
import { checkChoice } from "@delta-kernel/kernel/toolkit";
import { INPUT_FORMATS, type ReadFilesOptions } from "./options.js";

/** Refuses an option that is not a whole number of at least `least`. */
export function checkCount(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return;
  throw new DeltaError(
    "INVALID_ARGUMENT",
    `The option ${name} is ${value}.`,
    `Give a whole number of ${least} or more.`,
  );
}

/** Refuses options that plain JavaScript lets through, before any file is read. */
export function checkOptions(options: ReadFilesOptions): void {
  checkChoice("format", options.format, INPUT_FORMATS);
  checkChoice("decimal", options.decimal, [".", ","]);
  checkChoice("keepAs", options.keepAs, ["json", "variant"]);
  checkChoice("preset", options.preset, ["fhir"]);
  checkCount("header", options.header === false ? undefined : options.header, 1);
  checkCount("firstRow", options.firstRow, 1);
  checkCount("footerRows", options.footerRows, 0);
  checkCount("maxDepth", options.maxDepth, 1);
  checkCount("maxRecordSize", options.maxRecordSize, 1);
  const limit = options.rejectLimit;
  if (limit && "rows" in limit) checkCount("rejectLimit.rows", limit.rows, 0);
  else if (limit && !(limit.percent >= 0 && limit.percent <= 100)) {
    throw new DeltaError(
      "INVALID_ARGUMENT",
      "The option rejectLimit is not valid.",
      "Give { rows } or a { percent } from 0 to 100.",
    );
  }
}
