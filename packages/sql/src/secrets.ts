import { DeltaError, isDeltaError } from "@delta-kernel/kernel";

const SIGNED_URL = /:\/\/[^\s'"`]*\?[^\s'"`]*=|:\/\/[^\s'"`/]*:[^\s'"`/]*@/;
const SECRET_CLAUSE = /\b(?:scoped\s+credential|master\s+key|identity\s*=|secret\b|password\s*=)/i;

/** Whether text may hold a secret. It errs towards yes, so that a misspelt statement is still taken for one. */
export function holdsSecret(text: string, where: "anywhere" | "in a URL" = "anywhere"): boolean {
  return SIGNED_URL.test(text) || (where === "anywhere" && SECRET_CLAUSE.test(text));
}

/** Takes URLs' query strings out of an error. A syntax error in a script that may hold a secret gives only its position. */
export function withoutSecrets(error: unknown, script: string): unknown {
  if (!isDeltaError(error) || !holdsSecret(script)) return error;
  if (error.code !== "SYNTAX_ERROR") {
    const [problem, remedy] = [error.problem, error.remedy].map((text) =>
      text.replace(/(:\/\/[^\s?]{1,2000})\?[^\s'"`]+/g, "$1"),
    );
    return problem === error.problem && remedy === error.remedy ? error : new DeltaError(error.code, problem, remedy);
  }
  const problem = error.problem.replace(/, but found .*|did not expect .*/s, (quoting) =>
    quoting.startsWith(",") ? "." : "did not expect this.",
  );
  const remedy = `${error.remedy.split("\n")[0].replace(" at the mark", " there")} It is not shown, since the script may hold a secret.`;
  return new DeltaError(error.code, problem, remedy, { details: error.details });
}
