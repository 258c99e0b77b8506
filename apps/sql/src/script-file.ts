import { createReadStream } from "node:fs";
import { DeltaError, isDeltaError, messageOf } from "@delta-kernel/kernel";
import { decodeText, MAX_SCRIPT_LENGTH } from "@delta-kernel/sql/internal";

/** Reads a script from a file, or for `-` from standard input. */
export async function readScript(file: string): Promise<string> {
  const name = file === "-" ? "standard input" : file;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      if (size > MAX_SCRIPT_LENGTH)
        throw new DeltaError(
          "LIMIT_EXCEEDED",
          `${name} is larger than ${MAX_SCRIPT_LENGTH} bytes.`,
          "Split the script, or load its data from a file.",
        );
      chunks.push(chunk);
    }
  } catch (error) {
    if (isDeltaError(error)) throw error;
    const code = (error as NodeJS.ErrnoException).code === "ENOENT" ? "FILE_NOT_FOUND" : "STORAGE_FAILED";
    throw new DeltaError(
      code,
      `Cannot read ${name}: ${messageOf(error).replace(/, \w+ '.*/s, "")}.`,
      "Check the path.",
    );
  }
  // An editor's line ends are not part of the strings that span lines, and DOS ended its files with Ctrl-Z.
  const text = decodeText(Buffer.concat(chunks), name).replace(/\r+\n?/g, "\n");
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}
