import { DeltaError, isDeltaError } from "@delta-kernel/kernel";

const SIGNED_URL = /:\/\/[^\s'"`]*\?[^\s'"`]*=|:\/\/[^\s'"`/]*:[^\s'"`/]*@/;
const SECRET_CLAUSE = /\b(?:scoped\s+credential|master\s+key|identity\s*=|secret\b|password\s*=)/i;

/** Whether text may hold a secret. It errs towards yes, so that a misspelt statement is still taken for one. */
export function holdsSecret(text: string, where: "anywhere" | "in a URL" = "anywhere"): boolean {
  return SIGNED_URL.test(text) || (where === "anywhere" && SECRET_CLAUSE.test(text));
}

/** A syntax error quotes the script. In one that may hold a secret, it gives the position alone. */
export function withoutSecrets(error: unknown, script: string): unknown {
  if (!isDeltaError(error, "SYNTAX_ERROR") || !holdsSecret(script)) return error;
  const problem = error.problem.replace(/, but found .*|did not expect .*/s, (quoting) =>
    quoting.startsWith(",") ? "." : "did not expect this.",
  );
  const remedy = `${error.remedy.split("\n")[0].replace(" at the mark", " there")} It is not shown, since the script may hold a secret.`;
  return new DeltaError(error.code, problem, remedy, { details: error.details });
}
