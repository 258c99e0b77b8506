import { inspect } from "node:util";
import type { DataType, StructType } from "@delta-kernel/kernel";
import { type Fault, malformed } from "../errors.js";
import { MAX_NESTING } from "../options.js";
import type { BadRecord } from "../rejects.js";
import { fieldNamed } from "../text/plan.js";
import type { Backlog, Candidates, Portion } from "./backlog.js";

/** The waiting records of a stream of plain objects. Offsets count records. */
export class ObjectBacklog implements Backlog {
  readonly name = "the stream";
  readonly isFull = false;
  private readonly records: unknown[] = [];

  /** With `evolves`, keys that the table lacks are kept. */
  constructor(
    private taken: number,
    private readonly evolves: boolean,
  ) {}

  get count(): number {
    return this.records.length;
  }

  async add(record: unknown): Promise<void> {
    this.records.push(record);
  }

  async end(): Promise<undefined> {
    return undefined;
  }

  take(count: number): Portion {
    const first = this.taken + 1;
    const records = this.records.splice(0, count);
    this.taken += count;
    return { count, decode: async (table) => this.decode(records, first, table) };
  }

  private decode(records: readonly unknown[], first: number, table: StructType | undefined): Candidates {
    const origin = (position: number): Pick<BadRecord, "line" | "text"> => ({
      line: first + position,
      text: inspect(records[position], { breakLength: Number.POSITIVE_INFINITY, depth: MAX_NESTING }),
    });
    const bad: BadRecord[] = [];
    const good: { row: object; position: number }[] = [];
    for (const [position, record] of records.entries()) {
      const row = table && !this.evolves ? projectOnto(table, record) : record;
      const fault = faultOf(record, row);
      if (fault) bad.push({ ...origin(position), fault });
      else good.push({ row: row as object, position });
    }
    return {
      length: good.length,
      bad,
      data: (picked) => picked.map((index) => good[index].row),
      origin: (index) => origin(good[index].position),
    };
  }
}

function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function faultOf(record: unknown, row: unknown): Fault | undefined {
  if (!isRecord(record)) return malformed("the record is not an object", "Write one plain object at a time.");
  const isStranger = Object.keys(record).length > 0 && Object.keys(row as object).length === 0;
  return isStranger
    ? malformed("the record has none of the table's columns", "Check that this is the right table.")
    : undefined;
}

/** A value without the keys, at any depth, that `type` lacks. */
function projectOnto(type: DataType, value: unknown): unknown {
  if (type.kind === "array" && Array.isArray(value)) return value.map((element) => projectOnto(type.element, element));
  if (type.kind !== "struct" || !isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, child]) => {
      const field = fieldNamed(type, key);
      return field ? [[field.name, projectOnto(field.type, child)]] : [];
    }),
  );
}
