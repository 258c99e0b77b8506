import {
  type Committed,
  type PostCommitHook,
  type TableProperties,
  tableProperties,
} from "@delta-kernel/kernel/transaction";

function propertiesOf({ snapshot }: Committed): TableProperties {
  return tableProperties(snapshot.metadata, snapshot.protocol);
}

/** What a table's properties can ask to have done after each commit. Their code loads only for tables that do. */
export function tableHooks(): PostCommitHook[] {
  return [
    {
      name: "manifest",
      async run(commit): Promise<void> {
        if (propertiesOf(commit).symlinkManifest) await (await import("./manifest.js")).updateManifests(commit);
      },
    },
    {
      name: "autoCompact",
      async run(commit) {
        if (!propertiesOf(commit).autoCompact) return undefined;
        return (await import("./optimize/auto-compact.js")).autoCompact(commit);
      },
    },
  ];
}
