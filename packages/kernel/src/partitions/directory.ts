/** What stands for a null in the name of a directory. */
export const NULL_DIRECTORY = "__HIVE_DEFAULT_PARTITION__";
/** What Hive and Spark escape, and what Windows cannot hold in a name. */
const SPECIAL = /[\p{Cc}"#%'*/:=?\\{[\]^<>|]/gu;

function escapeName(text: string): string {
  return text.replace(SPECIAL, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x80 ? `%${code.toString(16).toUpperCase().padStart(2, "0")}` : character;
  });
}

/** The Hive-style directory of a partition, such as `a=1/b=x%3Ay/`, as it is named in the store. */
export function partitionDirectory(entries: Iterable<readonly [name: string, value: string | null]>): string {
  let directory = "";
  for (const [name, value] of entries)
    directory += `${escapeName(name)}=${value ? escapeName(value) : NULL_DIRECTORY}/`;
  return directory;
}
