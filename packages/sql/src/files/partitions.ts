import { DeltaError, parsePartitionValue, type StructField, types } from "@delta-kernel/kernel";
import { parseDate } from "@delta-kernel/kernel/toolkit";
import type { Value } from "@delta-kernel/kernel/vectors";
import type { FoundFile } from "./listing.js";

const NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";

/** The names and values of a file's `name=value` folders. */
function folderValues({ folders }: FoundFile): [name: string, text: string | null][] {
  return folders.map((folder) => {
    const [name, text] = folder.split(/=(.*)/s).map(unescapeFolder);
    return [name, text === NULL_FOLDER ? null : text];
  });
}

/** Hive escapes single bytes, and other writers whole UTF-8 sequences. */
function unescapeFolder(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}

/** The partition columns that folders suggest: integers and dates where nothing is lost by that, and else text. */
export function inferPartitionColumns(files: readonly FoundFile[]): StructField[] {
  const rows = files.map(folderValues);
  return (rows[0] ?? []).map(([name], index) => {
    const texts = rows.flatMap((row) => row[index]?.[1] ?? []);
    const all = (test: (text: string) => boolean): boolean => texts.length > 0 && texts.every(test);
    if (all((text) => /^(?:0|-?[1-9]\d{0,8})$/.test(text))) return types.field(name, types.integer);
    if (all((text) => /^(?:0|-?[1-9]\d{0,17})$/.test(text))) return types.field(name, types.long);
    return types.field(name, all((text) => parseDate(text) !== undefined) ? types.date : types.string);
  });
}

/** A file's value for each partition column. */
export function partitionValuesOf(file: FoundFile, columns: readonly StructField[]): Value[] {
  const found = folderValues(file);
  if (
    found.length !== columns.length ||
    found.some(([name], index) => name.toLowerCase() !== columns[index].name.toLowerCase())
  ) {
    const expected = columns.length === 0 ? "none" : columns.map(({ name }) => `${name}=…`).join("/");
    throw new DeltaError(
      "SCHEMA_MISMATCH",
      `The partition folders of ${file.url} differ from the table's, which are: ${expected}.`,
      "Move the file, or read the folder with the option recursiveFileLookup.",
      { details: { file: file.url } },
    );
  }
  return columns.map(({ type }, index) => parsePartitionValue(found[index][1], type));
}
