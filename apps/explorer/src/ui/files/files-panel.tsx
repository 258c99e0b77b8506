import type { VNode } from "preact";
import { adviceFor } from "../../advice.js";
import { counted, formatBytes, formatCount, formatShare } from "../../format.js";
import type { FileReport } from "../../protocol.js";
import { TaskStatus } from "../feedback.js";
import { Card, Figures, FileTable } from "../parts.js";
import { useTask } from "../use-task.js";

export function FilesPanel({ version, isLatest }: { readonly version: number; readonly isLatest: boolean }): VNode {
  const task = useTask("files", { version });
  const report = task.value;
  return (
    <div class="panel stack">
      <TaskStatus task={task} label="Listing files" />
      {report && (
        <>
          <Figures
            figures={[
              ["Files", formatCount(report.count)],
              ["Total size", formatBytes(report.bytes)],
              ["Median file", formatBytes(report.medianSize)],
              ["Rows", report.withoutStatistics > 0 ? "unknown" : formatCount(report.rows - report.deletedRows)],
              ["Deleted rows", formatShare(report.deletedRows, report.rows)],
              ["Commits to replay", formatCount(report.commitsSinceCheckpoint)],
            ]}
          />
          {isLatest && <AdviceList report={report} />}
          <div class="columns">
            <Histogram buckets={report.histogram} />
            <Partitions report={report} />
          </div>
          <Card
            title="Largest files"
            note={
              report.count > report.largestFiles.length
                ? `${report.largestFiles.length} of ${formatCount(report.count)}`
                : undefined
            }
          >
            <FileTable files={report.largestFiles} />
          </Card>
        </>
      )}
    </div>
  );
}

function AdviceList({ report }: { readonly report: FileReport }): VNode {
  const advice = adviceFor(report);
  return (
    <ul class="advice" aria-label="Advice">
      {advice.length === 0 && (
        <li class="healthy">
          <strong>Nothing to do</strong> <span>This table needs neither OPTIMIZE nor a checkpoint.</span>
        </li>
      )}
      {advice.map(({ title, text, command }) => (
        <li key={title}>
          <strong>{title}</strong> <span>{text}</span> {command && <code>{command}</code>}
        </li>
      ))}
    </ul>
  );
}

function Histogram({ buckets }: { readonly buckets: FileReport["histogram"] }): VNode {
  const most = Math.max(1, ...buckets.map(({ files }) => files));
  return (
    <Card title="File sizes">
      <ol class="histogram">
        {buckets.map(({ label, files }) => (
          <li key={label} aria-label={`${label}: ${counted(files, "file")}`}>
            <span class="count">{files > 0 && formatCount(files)}</span>
            <span class="bar" style={{ height: `${files && Math.max(2, (files / most) * 170)}px` }} />
            <span class="bound">{label}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}

function Partitions({ report }: { readonly report: FileReport }): VNode {
  const { partitionCount, skew, largestPartitions } = report;
  if (partitionCount === 0) {
    return (
      <Card title="Partitions">
        <p class="muted">This table has no partitions.</p>
      </Card>
    );
  }
  return (
    <Card
      title="Partitions"
      note={`${formatCount(partitionCount)} in all; the largest is ${skew.toFixed(1)}× the median`}
    >
      <ol class="partitions">
        {largestPartitions.map(({ label, files, bytes }) => (
          <li key={label}>
            <span class="path" title={label}>
              {label}
            </span>
            <span class="bar" style={{ width: `${(100 * bytes) / largestPartitions[0].bytes}%` }} />
            <span class="number">{formatBytes(bytes)}</span>
            <span class="number muted">{counted(files, "file")}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
