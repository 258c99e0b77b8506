import { type DeltaError, type ErrorCode, isDeltaError, type StructType } from "@delta-kernel/kernel";
import { collect } from "@delta-kernel/kernel/toolkit";
import { type DeltaTable, toBatchSource } from "@delta-kernel/table";
import type { BadRecord } from "../rejects.js";
import type { Candidates } from "./backlog.js";
import type { SinkOptions } from "./sink-options.js";

/** The failures that one record can cause. */
const RECORD_FAULTS: readonly ErrorCode[] = [
  "INVALID_VALUE",
  "NOT_NULL_VIOLATED",
  "CONSTRAINT_VIOLATED",
  "STRING_TOO_LONG",
  "GENERATED_VALUE_MISMATCH",
  "IDENTITY_VALUE_NOT_ALLOWED",
  "CAST_FAILED",
  "ARITHMETIC_OVERFLOW",
  "DIVIDE_BY_ZERO",
  "LIMIT_EXCEEDED",
];

/** Finds, by halving, the records that made a write fail with `error`. Rethrows it if no record is to blame. */
export async function findBadRecords(
  error: unknown,
  candidates: Candidates,
  table: DeltaTable | undefined,
  { onError, signal }: SinkOptions,
): Promise<{ good: number[]; bad: BadRecord[] }> {
  if (!isDeltaError(error, ...RECORD_FAULTS)) throw error;
  const good: number[] = [];
  const bad: BadRecord[] = [];
  // The first good records fix the types of columns that the table does not have yet.
  let known: StructType | undefined = table?.schema;
  const faultOf = async (picked: readonly number[]): Promise<DeltaError | undefined> => {
    try {
      const { schema, batches } = await toBatchSource(candidates.data(picked)).open({
        tableSchema: known,
        varying: true,
        signal,
      });
      const converted = await collect(batches);
      await table?.validate(converted, { ignoreExtraColumns: true, signal });
      known = {
        kind: "struct",
        fields: [...(known?.fields ?? []), ...schema.fields.filter((field) => isNew(field.name, field.type.kind))],
      };
      return undefined;
    } catch (fault) {
      if (isDeltaError(fault, ...RECORD_FAULTS)) return fault;
      throw fault;
    }
  };
  const isNew = (name: string, kind: string): boolean =>
    kind !== "void" && !known?.fields.some((field) => field.name === name);
  const search = async (picked: readonly number[]): Promise<void> => {
    if (bad.length > 0 && onError !== "drop") return;
    const fault = await faultOf(picked);
    if (!fault) for (const index of picked) good.push(index);
    else if (picked.length > 1) {
      await search(picked.slice(0, picked.length >> 1));
      await search(picked.slice(picked.length >> 1));
    } else {
      const column = typeof fault.details.column === "string" ? fault.details.column : undefined;
      bad.push({
        ...candidates.origin(picked[0]),
        fault: { code: fault.code, problem: fault.problem.replace(/\.$/, ""), remedy: fault.remedy, column },
      });
    }
  };
  await search(Array.from({ length: candidates.length }, (_, index) => index));
  if (bad.length === 0) throw error;
  return { good, bad };
}
