import { isDeltaError } from "@delta-kernel/kernel";
import { parseScript } from "./parse/script.js";

/** Whether typed text is ready to run: its last statement has its `;` or `GO`, outside all quotes and comments. */
export function isCompleteScript(text: string): boolean {
  try {
    return parseScript(text).at(-1)?.isTerminated ?? true;
  } catch (error) {
    if (!isDeltaError(error)) throw error;
    return (
      !/never ends\.$/.test(error.problem) &&
      /(?:;|^\s*GO)\s*(?:--.*)?$/i.test(text.trimEnd().slice(text.trimEnd().lastIndexOf("\n") + 1))
    );
  }
}
