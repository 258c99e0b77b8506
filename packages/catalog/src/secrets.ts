import { randomUUID } from "node:crypto";
import { mkdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { CredentialEntry, SecretReference } from "./entries.js";
import { secretUnavailable } from "./errors.js";

const OTHERS_MAY_ACCESS = 0o077;

/** Keeps each secret in a file of its own, which only its owner can read. */
export class SecretStore {
  constructor(private readonly directory: string) {}

  async save(secret: string): Promise<SecretReference> {
    const file = randomUUID();
    await mkdir(this.directory, { recursive: true, mode: 0o700 });
    await writeFile(this.pathOf(file), secret, { mode: 0o600, flag: "wx", flush: true });
    return { file };
  }

  async remove(reference: SecretReference | undefined): Promise<void> {
    if (reference !== undefined && "file" in reference) await rm(this.pathOf(reference.file), { force: true });
  }

  async read({ name, secret }: CredentialEntry): Promise<string | undefined> {
    if (secret === undefined) return undefined;
    if ("file" in secret) return this.readPrivateFile(name, this.pathOf(secret.file));
    const value = process.env[secret.variable];
    if (value) return value;
    throw secretUnavailable(name, `is in the environment variable ${secret.variable}, which is not set`, "Set it.");
  }

  private async readPrivateFile(credential: string, path: string): Promise<string> {
    const unreadable = (): never => {
      throw secretUnavailable(
        credential,
        `cannot be read from ${path}`,
        "Run as its owner, or set it again with ALTER.",
      );
    };
    const { mode } = await stat(path).catch(unreadable);
    // Windows has no such mode bits; there a file inherits the access list of the user's folder.
    if (process.platform !== "win32" && (mode & OTHERS_MAY_ACCESS) !== 0) {
      throw secretUnavailable(credential, "is in a file that other users can read", `Run chmod 600 on ${path}.`);
    }
    return readFile(path, "utf8").catch(unreadable);
  }

  private pathOf(file: string): string {
    return join(this.directory, basename(file));
  }
}
