import {
  type AbortOptions,
  type DataType,
  decodePath,
  type Engine,
  type FileInfo,
  fieldIndex,
  type StructField,
  type StructType,
  types,
} from "@delta-kernel/kernel";
import { parseDate } from "@delta-kernel/kernel/toolkit";
import { cannotConvert } from "../errors.js";

const NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";

/** In these layouts a log of another kind says which files count, and taking all would bring dead rows back. */
const OTHER_FORMATS = new Map([
  ["_spark_metadata", "the output of a Spark stream"],
  [".hoodie", "a Hudi table"],
  ["metadata", "an Iceberg table"],
]);

/** A data file in the directory to convert. */
export interface FoundFile extends FileInfo {
  /** From the directory, decoded. */
  readonly path: string;
  /** The `name=value` folders on its path, unescaped. */
  readonly partition: readonly (readonly [name: string, value: string | null])[];
}

/** The data files of a Hive-style directory, in order. All must be under the same partition columns. */
export async function findFiles(engine: Engine, root: string, options: AbortOptions): Promise<FoundFile[]> {
  const files: FoundFile[] = [];
  for await (const info of engine.fileSystem.listRecursive(root, { signal: options.signal })) {
    const path = decodePath(info.url.slice(root.length));
    const names = path.split("/");
    const folders = names.slice(0, -1);
    const format = OTHER_FORMATS.get(folders[0]);
    if (format)
      throw cannotConvert(
        path,
        `${root} is ${format}, not a plain directory.`,
        "Read its rows and write them to a new table.",
      );
    const hidden = names.some(
      (name, index) =>
        name.startsWith(".") || (name.startsWith("_") && !(index < folders.length && name.includes("="))),
    );
    if (!hidden && info.size > 0)
      files.push({ ...info, path, partition: folders.map((folder) => parseFolder(path, folder)) });
  }
  files.sort((a, b) => (a.path < b.path ? -1 : 1));
  if (files.length === 0) throw cannotConvert(root, `There are no data files in ${root}.`, "Check the location.");
  const columnsOf = (file: FoundFile): string => file.partition.map(([name]) => name).join(", ");
  const odd = files.find((file) => columnsOf(file).toLowerCase() !== columnsOf(files[0]).toLowerCase());
  if (!odd) return files;
  throw cannotConvert(
    odd.path,
    `${files[0].path} is partitioned by [${columnsOf(files[0])}], but ${odd.path} by [${columnsOf(odd)}].`,
    "Move the files that do not belong out of the directory.",
  );
}

function parseFolder(path: string, folder: string): [string, string | null] {
  const equals = folder.indexOf("=");
  if (equals < 1) {
    throw cannotConvert(
      path,
      `The folder ${folder} of ${path} is not named column=value.`,
      "Move it out of the directory.",
    );
  }
  const value = folder.slice(equals + 1);
  return [decodePath(folder.slice(0, equals)), value === NULL_VALUE || value === "" ? null : decodePath(value)];
}

/** The partition columns in the folders' order, with the types that were declared or else the ones their values suggest. */
export function partitionFields(files: readonly FoundFile[], declared: StructType | undefined): StructField[] {
  const names = files[0].partition.map(([name]) => name);
  if (!declared) {
    return names.map((name, index) =>
      types.field(name, inferType(files.flatMap(({ partition }) => partition[index][1] ?? []))),
    );
  }
  const fields = names.flatMap((name) => declared.fields[fieldIndex(declared, name)] ?? []);
  if (fields.length === names.length && fields.length === declared.fields.length)
    return fields.map(({ name, type }) => types.field(name, type));
  throw cannotConvert(
    files[0].path,
    `The folders name the partition columns [${names.join(", ")}], not [${declared.fields.map(({ name }) => name).join(", ")}].`,
    "Declare exactly those.",
  );
}

/** Only a type that would print every value as it is: `007` stays text. */
function inferType(values: readonly string[]): DataType {
  const fits = (bits: number): boolean =>
    values.every(
      (value) => /^(0|-?[1-9]\d{0,18})$/.test(value) && BigInt.asIntN(bits, BigInt(value)) === BigInt(value),
    );
  if (values.length === 0) return types.string;
  if (fits(32)) return types.integer;
  if (fits(64)) return types.long;
  return values.every((value) => /^\d{4}-\d\d-\d\d$/.test(value) && parseDate(value) !== undefined)
    ? types.date
    : types.string;
}
