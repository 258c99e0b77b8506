import { didYouMean } from "@delta-kernel/kernel/toolkit";
import { invalidOption } from "../write/errors.js";

const REMEDY = 'Give a condition as { where: "…" }.';

/**
 * Without `where`, every row changes. So a condition that a caller in plain JavaScript has passed in place of the
 * options, or under another name, must not be passed over.
 */
export function checkNoStrayCondition(options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || "kind" in options) {
    throw invalidOption("The options are not an object of options.", REMEDY);
  }
  if ("where" in options && options.where !== undefined) return;
  const stray = Object.entries(options).find(([name, value]) => value !== undefined && !known.includes(name));
  if (stray) throw invalidOption(`There is no option ${stray[0]}.`, `${didYouMean(stray[0], known)}${REMEDY}`);
}
