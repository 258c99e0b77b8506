import type { VNode } from "preact";
import { formatCount } from "../../format.js";
import type { ValueNode } from "../../protocol.js";
import { TaskStatus } from "../feedback.js";
import { useTask } from "../use-task.js";
import type { Position } from "./layout.js";

/** Deeper values start folded. */
const OPEN_DEPTH = 2;

interface Props {
  readonly query: number;
  readonly position: Position;
  onClose(): void;
}

/** One row's values in full, with nested ones as a tree. */
export function Inspector({ query, position, onClose }: Props): VNode {
  const row = useTask("row", { query, index: position.row });
  return (
    <aside class="inspector" aria-label="Row details" onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <h2>
        Row {formatCount(position.row + 1)}
        <button type="button" class="icon" aria-label="Close the details" onClick={onClose}>
          ×
        </button>
      </h2>
      <TaskStatus task={row} label="Reading the row" />
      {row.value?.map((node, column) => (
        <div key={node.label} class={column === position.column ? "field current" : "field"}>
          <Tree node={node} depth={0} />
        </div>
      ))}
    </aside>
  );
}

function Tree({ node, depth }: { readonly node: ValueNode; readonly depth: number }): VNode {
  const { label, text, parts } = node;
  const line = (
    <>
      <span class="label">{label}</span>{" "}
      <span class={text === null || parts ? "value muted" : "value"}>{text ?? "null"}</span>
    </>
  );
  if (!parts?.length) return <div class="leaf">{line}</div>;
  return (
    <details open={depth < OPEN_DEPTH}>
      <summary>{line}</summary>
      <div class="parts">
        {parts.map((part) => (
          <Tree key={part.label} node={part} depth={depth + 1} />
        ))}
      </div>
    </details>
  );
}
