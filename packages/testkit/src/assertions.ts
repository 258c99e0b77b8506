import { type ErrorCode, isDeltaError, messageOf } from "@delta-kernel/kernel";

const SHOWN_LENGTH = 400;

export function assertTrue(condition: boolean, expectation: string): void {
  if (!condition) throw new Error(`expected ${expectation}`);
}

/** Compares arrays, bytes and plain objects in depth. NaN equals itself, and 0 differs from -0. */
export function assertEqual(actual: unknown, expected: unknown, what: string): void {
  if (!areEqual(actual, expected)) throw new Error(`expected ${what} to be ${show(expected)}, but got ${show(actual)}`);
}

/** What `action` throws or rejects with. */
export async function failureOf(action: () => unknown, what: string): Promise<unknown> {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error(`expected ${what} to fail`);
}

export async function assertFails(action: () => unknown, code: ErrorCode, what: string): Promise<void> {
  const error = await failureOf(action, what);
  if (isDeltaError(error, code)) return;
  const found = isDeltaError(error) ? error.code : "another kind of error";
  throw new Error(`expected ${what} to fail with ${code}, but got ${found}: ${messageOf(error)}`, { cause: error });
}

function areEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return Object.is(a, b);
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) {
    const [left, right] = [a, b] as Uint8Array[];
    return left.length === right.length && left.every((byte, index) => byte === right[index]);
  }
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => areEqual(Reflect.get(a, key), Reflect.get(b, key)));
}

function show(value: unknown): string {
  const text = String(
    JSON.stringify(value, (_, part: unknown) => {
      if (part instanceof Uint8Array) return `${part.length} bytes: ${part.subarray(0, 16).join(" ")}`;
      if (typeof part === "bigint") return `${part}n`;
      return typeof part === "number" && !Number.isFinite(part) ? String(part) : part;
    }),
  );
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}
