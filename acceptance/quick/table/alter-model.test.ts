import fc from "fast-check";
import { expect, test } from "vitest";
import { expectRows, newTable } from "../../support/inspect.js";

/** A column of the model. It is the same object for as long as it exists, whatever it is called. */
interface Column {
  name: string;
}

const NAMES = ["a", "b", "c"];
const step = fc.record({
  kind: fc.constantFrom("add", "drop", "rename", "move", "append", "append"),
  nested: fc.boolean(),
  name: fc.constantFrom(...NAMES),
  other: fc.constantFrom(...NAMES),
});

test("through any additions, drops, renames and moves, each value stays with its own column", async () => {
  const property = fc.asyncProperty(
    fc.constantFrom("none", "name", "id"),
    fc.array(step, { minLength: 14, maxLength: 14 }),
    async (mode, steps) => {
      const table = await newTable("a INT, s STRUCT<keep: INT, a: INT>", {
        properties: { "delta.columnMapping.mode": mode },
      });
      const top: Column[] = [{ name: "a" }];
      const inner: Column[] = [{ name: "a" }];
      const written: Map<Column, number>[] = [];
      const rowOf = (values: Map<Column, number>) => {
        const fields = (columns: Column[]) =>
          Object.fromEntries(columns.map((column) => [column.name, values.get(column) ?? null]));
        return { ...fields(top), s: { keep: 0, ...fields(inner) } };
      };
      for (const [turn, { kind, nested, name, other }] of steps.entries()) {
        if (mode === "none" && (kind === "drop" || kind === "rename")) {
          await table.alter("SET TBLPROPERTIES (delta.columnMapping.mode = 'name')");
        }
        const columns = nested ? inner : top;
        const path = nested ? `s.${name}` : name;
        const at = columns.findIndex((column) => column.name === name);
        const attempt = async (clause: string, isAllowed: boolean, apply: () => unknown) => {
          if (!isAllowed) return expect(table.alter(clause), clause).rejects.toMatchObject({ name: "DeltaError" });
          await table.alter(clause);
          apply();
        };
        const isFree = columns.every((column, index) => column.name !== other || index === at);
        if (kind === "add") await attempt(`ADD COLUMN ${path} INT`, at < 0, () => columns.push({ name }));
        if (kind === "drop") await attempt(`DROP COLUMN ${path}`, at >= 0, () => columns.splice(at, 1));
        if (kind === "move")
          await attempt(`ALTER COLUMN ${path} FIRST`, at >= 0, () => columns.unshift(...columns.splice(at, 1)));
        if (kind === "rename") {
          await attempt(`RENAME COLUMN ${path} TO ${other}`, at >= 0 && isFree, () =>
            Object.assign(columns[at], { name: other }),
          );
        }
        if (kind !== "append") continue;
        const values = new Map([...top, ...inner].map((column, index) => [column, turn * 10 + index]));
        written.push(values);
        await table.append([rowOf(values)]);
      }
      expect(table.schema.fields.map(({ name }) => name).filter((name) => name !== "s")).toEqual(
        top.map(({ name }) => name),
      );
      await expectRows(table, written.map(rowOf));
    },
  );
  await fc.assert(property, { seed: 46, numRuns: 8 });
});
