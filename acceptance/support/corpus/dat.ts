import { type Engine, Snapshot } from "@delta-kernel/kernel";
import { expect } from "vitest";
import type { DatCase } from "./cases.js";
import { ExpectedRows } from "./expected-rows.js";

/** The expected rows of every version of these cases. */
export function expectedRowsOf(cases: readonly DatCase[]): ExpectedRows {
  return new ExpectedRows(cases.flatMap(({ versions }) => versions.map(({ rows }) => rows)));
}

/** Checks every version of a case, whose table is at `url`. */
export async function checkDatCase(
  engine: Engine,
  url: string,
  { versions }: DatCase,
  rows: ExpectedRows,
): Promise<void> {
  for (const expected of versions) {
    const snapshot = await Snapshot.load(engine, url, expected.isLatest ? {} : { version: expected.version });
    expect(snapshot.version).toBe(expected.version);
    expect(snapshot.properties).toEqual(expected.properties);
    expect(snapshot.protocol).toMatchObject({
      minReaderVersion: expected.min_reader_version,
      minWriterVersion: expected.min_writer_version,
    });
    const count = await rows.check(snapshot.scan(), expected.rows);
    expect(await snapshot.scan().count()).toBe(count);
  }
}
