import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chart } from "./chart.js";
import { ROOT } from "./commands.js";
import { growth, summary } from "./report.js";
import { loadResults } from "./results.js";

const GENERATED = /(<!-- figures: begin[^>]*-->\n)[\s\S]*(<!-- figures: end -->)/;

/** Puts the saved results into docs/performance.md and its chart. */
export async function updateDocs(): Promise<void> {
  const [normal, tenfold] = await Promise.all([loadResults(1), loadResults(10)]);
  if (normal === undefined) throw new Error("There are no results at the normal size yet.");
  const parts = [`Measured on ${normal.machine}.\n`, summary(normal.cases), tenfold ? growth(normal, tenfold) : ""];
  const page = join(ROOT, "docs/performance.md");
  const text = await readFile(page, "utf8");
  await writeFile(
    page,
    text.replace(GENERATED, (_, begin, end) => `${begin}\n${parts.filter(Boolean).join("\n")}\n${end}`),
  );
  await writeFile(join(ROOT, "docs/performance.svg"), chart(normal.cases));
}
