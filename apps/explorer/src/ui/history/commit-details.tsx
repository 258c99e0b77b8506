import type { VNode } from "preact";
import { formatBytes, formatCount, signed } from "../../format.js";
import type { Changes, Commit } from "../../protocol.js";
import { TaskStatus } from "../feedback.js";
import { Card, Figures, FileTable, Pairs } from "../parts.js";
import { useTask } from "../use-task.js";

interface Props {
  readonly version: number;
  /** Absent while the history loads, and for a version that is older than those in it. */
  readonly commit: Commit | undefined;
  onShowRows(): void;
}

export function CommitDetails({ version, commit, onShowRows }: Props): VNode {
  const changes = useTask("changes", { version });
  return (
    <section class="panel stack" aria-label="What changed">
      <div class="commit-title">
        <h2>What changed in version {version}</h2>
        <button type="button" onClick={onShowRows}>
          Show the rows at this version
        </button>
      </div>
      <TaskStatus task={changes} label="Reading the commit" />
      {changes.value && <ChangeSummary changes={changes.value} />}
      {changes.value && commit && (
        <div class="columns top">
          <Card title="Operation" note={commit.operation}>
            <Pairs pairs={commit.parameters} />
          </Card>
          <Card title="Metrics" note="as the writer recorded them">
            <Pairs pairs={commit.metrics} />
          </Card>
        </div>
      )}
    </section>
  );
}

function ChangeSummary({ changes }: { readonly changes: Changes }): VNode {
  const { added, removed, marked, netRows, netBytes, definition, files } = changes;
  const total = added + removed + marked;
  return (
    <>
      <Figures
        figures={[
          ["Change in rows", netRows === undefined ? "unknown" : signed(netRows, formatCount)],
          ["Change in size", signed(netBytes, formatBytes)],
          ["Files added", formatCount(added)],
          ["Files removed", formatCount(removed)],
          ["Files with rows marked", formatCount(marked)],
        ]}
      />
      {definition.length > 0 && (
        <Card title="Definition">
          <ul class="sentences">
            {definition.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </Card>
      )}
      {total > 0 && (
        <Card
          title="Files"
          note={total > files.length ? `the first ${files.length} of ${formatCount(total)}` : undefined}
        >
          <FileTable files={files} />
        </Card>
      )}
    </>
  );
}
