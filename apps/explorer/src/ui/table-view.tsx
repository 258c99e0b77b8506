import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { formatTime } from "../format.js";
import type { OpenedTable, Source } from "../protocol.js";
import { TaskStatus } from "./feedback.js";
import { FilesPanel } from "./files/files-panel.js";
import { HistoryPanel } from "./history/history-panel.js";
import { RowsPanel } from "./rows/rows-panel.js";
import { SchemaPanel } from "./schema/schema-panel.js";
import { useTask } from "./use-task.js";
import { type Navigate, TABS, type Tab, type View } from "./view.js";

interface Place {
  readonly view: View;
  readonly navigate: Navigate;
}

export function TableView({ source, ...place }: Place & { readonly source: Source }): VNode {
  const opening = useTask("open", source, source);
  if (opening.value)
    return (
      <OpenTable table={opening.value} onRefresh={source.kind === "folder" ? undefined : opening.retry} {...place} />
    );
  const mayLackSignature = source.kind === "url" && !source.url.includes("?") && opening.failure !== undefined;
  return (
    <div class="panel">
      <TaskStatus task={opening} label="Opening the table" />
      {mayLackSignature && (
        <p class="muted">If the URL was signed, paste it again in full: this page never keeps a signature.</p>
      )}
    </div>
  );
}

function OpenTable({
  table,
  onRefresh,
  view,
  navigate,
}: Place & { readonly table: OpenedTable; readonly onRefresh?: () => void }): VNode {
  const version = view.version ?? table.latestVersion;
  const isPast = version !== table.latestVersion;
  const overview = useTask("overview", { version });
  useEffect(() => {
    document.title = `${table.name} · Delta explorer`;
  }, [table.name]);
  return (
    <>
      <div class="table-head">
        <div class="identity">
          <h1>{table.name}</h1>
          <span class="location">{table.location}</span>
        </div>
        <div class="version">
          {overview.value && <span class="muted">{formatTime(overview.value.timestamp)}</span>}
          <span class={isPast ? "chip past" : "chip latest"}>
            {isPast ? `Version ${version} of ${table.latestVersion}` : `Version ${version} · latest`}
          </span>
          {isPast && (
            <button type="button" onClick={() => navigate({ version: undefined })}>
              Back to latest
            </button>
          )}
          {!isPast && onRefresh && (
            <button type="button" onClick={onRefresh}>
              Refresh
            </button>
          )}
        </div>
      </div>
      <Tabs current={view.tab} onChoose={(tab) => navigate({ tab })} />
      <div class="tab-panel" role="tabpanel" id="panel" aria-labelledby={`tab-${view.tab}`}>
        {view.tab === "rows" && (
          <RowsPanel version={version} where={view.where} onFilter={(where) => navigate({ where })} />
        )}
        {view.tab === "schema" && <SchemaPanel overview={overview} />}
        {view.tab === "history" && (
          <HistoryPanel version={version} latestVersion={table.latestVersion} navigate={navigate} />
        )}
        {view.tab === "files" && <FilesPanel version={version} isLatest={!isPast} />}
      </div>
    </>
  );
}

function Tabs({ current, onChoose }: { readonly current: Tab; onChoose(tab: Tab): void }): VNode {
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[key];
    if (step === undefined) return;
    const tab = TABS[(TABS.indexOf(current) + step) % TABS.length];
    onChoose(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Views of the table" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          type="button"
          role="tab"
          aria-controls="panel"
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onChoose(tab)}
        >
          {tab[0].toUpperCase() + tab.slice(1)}
        </button>
      ))}
    </div>
  );
}
