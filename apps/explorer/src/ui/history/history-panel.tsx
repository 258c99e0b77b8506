import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatTime } from "../../format.js";
import type { Commit } from "../../protocol.js";
import { TaskStatus } from "../feedback.js";
import { useTask } from "../use-task.js";
import type { Navigate } from "../view.js";
import { CommitDetails } from "./commit-details.js";

const FIRST_COMMITS = 100;

interface Props {
  readonly version: number;
  readonly latestVersion: number;
  readonly navigate: Navigate;
}

export function HistoryPanel({ version, latestVersion, navigate }: Props): VNode {
  const [limit, setLimit] = useState(FIRST_COMMITS);
  const history = useTask("history", { limit });
  const commits = history.value ?? [];
  const oldest = commits.at(-1)?.version ?? 0;
  return (
    <div class="history-panel">
      <nav class="timeline" aria-label="Versions">
        <TaskStatus task={history} label="Reading the history" />
        <Timeline
          commits={commits}
          current={version}
          onChoose={(chosen) => navigate({ version: chosen === latestVersion ? undefined : chosen })}
        />
        {oldest > 0 && commits.length === limit && (
          <button type="button" onClick={() => setLimit(limit * 3)}>
            Show older versions
          </button>
        )}
        {oldest > 0 && commits.length < limit && <p class="muted">Earlier versions have expired from the log.</p>}
      </nav>
      <CommitDetails
        version={version}
        commit={commits.find((commit) => commit.version === version)}
        onShowRows={() => navigate({ tab: "rows" })}
      />
    </div>
  );
}

interface TimelineProps {
  readonly commits: readonly Commit[];
  readonly current: number;
  onChoose(version: number): void;
}

function Timeline({ commits, current, onChoose }: TimelineProps): VNode {
  const stop = commits.some(({ version }) => version === current) ? current : commits[0]?.version;
  const step = (event: KeyboardEvent, index: number): void => {
    const next = commits[index + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? Number.NaN)];
    if (next === undefined) return;
    event.preventDefault();
    onChoose(next.version);
    document.getElementById(`version-${next.version}`)?.focus();
  };
  return (
    <ol>
      {commits.map(({ version, timestamp, operation, summary }, index) => (
        <li key={version}>
          <button
            type="button"
            id={`version-${version}`}
            aria-current={version === current}
            tabIndex={version === stop ? 0 : -1}
            onClick={() => onChoose(version)}
            onKeyDown={(event) => step(event, index)}
          >
            <span class="serial">v{version}</span> <span class="operation">{operation}</span>{" "}
            <time>{formatTime(timestamp)}</time> <span class="summary">{summary}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}
