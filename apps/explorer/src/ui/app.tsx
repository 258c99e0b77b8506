import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Failure, Source } from "../protocol.js";
import { FailureNotice } from "./feedback.js";
import { droppedFiles } from "./folders.js";
import { TableView } from "./table-view.js";
import { TopBar } from "./top-bar.js";
import { useView, withoutSecrets } from "./view.js";
import { Welcome } from "./welcome.js";

const UNREADABLE_DROP: Failure = {
  problem: "The dropped folder could not be read.",
  remedy: "Use Choose folder instead.",
};

export function App({ serverKey }: { readonly serverKey: string | undefined }): VNode {
  const [view, navigate] = useView();
  const [chosen, setChosen] = useState<Source>();
  const [dropFailed, setDropFailed] = useState(false);
  const source = useMemo(() => sourceOf(view.table, chosen, serverKey), [view.table, chosen, serverKey]);
  const open = (next: Source): void => {
    const table = next.kind === "url" ? withoutSecrets(next.url) : undefined;
    setChosen(next);
    setDropFailed(false);
    // After a reload, giving the signature or the folder again brings the same view back.
    const resumes = table === view.table && (table !== undefined || source === undefined);
    if (!resumes) navigate({ table, version: undefined, where: "", tab: "rows" });
  };
  const isDragging = useDrop((transfer) =>
    droppedFiles(transfer).then(
      (files) => open({ kind: "folder", files }),
      () => setDropFailed(true),
    ),
  );
  return (
    <div class="app">
      <TopBar table={view.table} opensUrls={serverKey === undefined} onOpen={open} />
      <main>
        {dropFailed && <FailureNotice failure={UNREADABLE_DROP} />}
        {source ? <TableView source={source} view={view} navigate={navigate} /> : <Welcome />}
      </main>
      {isDragging && <div class="drop-cover">Drop a table's folder to open it</div>}
    </div>
  );
}

/** The address decides, since Back may lead to another table. What was chosen adds the part that it cannot keep. */
function sourceOf(
  table: string | undefined,
  chosen: Source | undefined,
  serverKey: string | undefined,
): Source | undefined {
  if (table !== undefined)
    return chosen?.kind === "url" && withoutSecrets(chosen.url) === table ? chosen : { kind: "url", url: table };
  if (chosen?.kind === "folder") return chosen;
  return serverKey === undefined ? undefined : { kind: "served", key: serverKey };
}

/** Takes files that are dropped anywhere on the page, and tells whether some are being dragged over it. */
function useDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragleave" ? event.relatedTarget !== null : event.type !== "drop");
      if (event.type === "drop") onDrop(event.dataTransfer);
    };
    const controller = new AbortController();
    // When the element under the pointer has just changed, it is `dragenter` that must accept the drop.
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const)
      addEventListener(type, handle, { signal: controller.signal });
    return () => controller.abort();
  }, [onDrop]);
  return isDragging;
}
