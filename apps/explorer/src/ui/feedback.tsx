import type { ComponentChildren, VNode } from "preact";
import type { Failure } from "../protocol.js";
import type { Task } from "./use-task.js";

export function FailureNotice({
  failure,
  children,
}: {
  readonly failure: Failure;
  readonly children?: ComponentChildren;
}): VNode {
  return (
    <div class="failure" role="alert">
      <p class="problem">{failure.problem}</p>
      <p>{failure.remedy}</p>
      {children}
      {failure.code && <code>{failure.code}</code>}
    </div>
  );
}

/** A task's progress with its Cancel button, or that it was cancelled or failed. Nothing once it is done. */
export function TaskStatus({ task, label }: { readonly task: Task<unknown>; readonly label: string }): VNode | null {
  const retry = (
    <button type="button" onClick={task.retry}>
      Try again
    </button>
  );
  if (task.failure) return <FailureNotice failure={task.failure}>{retry}</FailureNotice>;
  if (task.status === "done") return null;
  if (task.status === "cancelled") return <div class="progress">Cancelled. {retry}</div>;
  const fraction = task.update?.fraction;
  return (
    <div class="progress running">
      {fraction === undefined ? (
        <progress key="unknown" aria-label={label} />
      ) : (
        <progress key="known" aria-label={label} value={fraction} />
      )}
      <span>{task.update?.text ?? label}</span>
      <button type="button" onClick={task.cancel}>
        Cancel
      </button>
    </div>
  );
}
