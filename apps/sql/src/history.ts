import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { holdsSecret } from "@delta-kernel/sql/internal";

/** How many entries are kept. */
export const HISTORY_SIZE = 1000;

/** What was typed in earlier shells, one entry a line. It is a convenience, so a file that cannot be used is passed over. */
export class History {
  /** Newest first, as the line editor wants them. */
  readonly entries: string[] = [];
  private readonly file = process.env.DELTASQL_HISTORY ?? join(homedir(), ".delta-kernel", "deltasql-history");

  constructor() {
    this.quietly(() => {
      const lines = readFileSync(this.file, "utf8").split("\n").filter(Boolean);
      const kept = lines.slice(-HISTORY_SIZE);
      this.entries.push(...kept.toReversed());
      if (lines.length > 2 * HISTORY_SIZE) writeFileSync(this.file, `${kept.join("\n")}\n`);
    });
  }

  /** Keeps a whole statement as one entry, unless it may hold a secret. */
  add(text: string): void {
    if (holdsSecret(text)) return;
    const lines = text.split("\n").filter((line) => line.trim() !== "");
    // Joining would change a string that spans lines, let a comment swallow what follows it, and take GO off its line.
    const keepsLines = /--|^\s*GO\s*$/im.test(text) || lines.some((line) => line.split("'").length % 2 === 0);
    const entries = keepsLines ? lines : [lines.map((line) => line.trim()).join(" ")];
    for (const entry of entries) {
      if (entry === "" || entry === this.entries[0]) continue;
      this.entries.unshift(entry);
      this.quietly(() => {
        mkdirSync(dirname(this.file), { recursive: true });
        appendFileSync(this.file, `${entry}\n`, { mode: 0o600 });
      });
    }
  }

  private quietly(work: () => void): void {
    try {
      if (this.file !== "") work();
    } catch (error) {
      if (!(error instanceof Error && "syscall" in error)) throw error;
    }
  }
}
