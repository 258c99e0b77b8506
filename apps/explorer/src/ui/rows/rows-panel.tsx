import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { counted, formatBytes, formatCount } from "../../format.js";
import type { QueryState } from "../../protocol.js";
import { TaskStatus } from "../feedback.js";
import { useTask } from "../use-task.js";
import { Grid } from "./grid.js";

interface Props {
  readonly version: number;
  readonly where: string;
  onFilter(where: string): void;
}

export function RowsPanel({ version, where, onFilter }: Props): VNode {
  const query = useTask("query", { version, where });
  return (
    <div class="rows-panel">
      <FilterBox where={where} onFilter={onFilter} />
      <div class="rows-body">
        {query.failure && <TaskStatus task={query} label="" />}
        {query.value && <Grid key={query.value.id} query={query.value} />}
      </div>
      <div class="status-line">
        <output>{query.value && <Tally query={query.value} isFiltered={where !== ""} />}</output>
        {!query.failure && <TaskStatus task={query} label="Finding rows" />}
      </div>
    </div>
  );
}

function FilterBox({ where, onFilter }: Omit<Props, "version">): VNode {
  const [text, setText] = useState(where);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => setText(where), [where]);
  useEffect(() => {
    const focusOnSlash = (event: KeyboardEvent): void => {
      if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      input.current?.select();
    };
    addEventListener("keydown", focusOnSlash);
    return () => removeEventListener("keydown", focusOnSlash);
  }, []);
  const submit = (event: Event): void => {
    event.preventDefault();
    onFilter(text.trim());
  };
  return (
    <form class="filter" onSubmit={submit}>
      <span class="keyword" aria-hidden="true">
        WHERE
      </span>
      <input
        ref={input}
        aria-label="Filter"
        placeholder="amount > 100 AND city = 'Oslo'"
        autocomplete="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="submit">Apply</button>
    </form>
  );
}

function Tally({ query, isFiltered }: { readonly query: QueryState; readonly isFiltered: boolean }): VNode {
  const { filesConsidered, filesSelected, filesSkippedByPartition, filesSkippedByStatistics, bytesSelected } =
    query.metrics;
  const skipped = `Skipped ${formatCount(filesConsidered - filesSelected)} of ${counted(filesConsidered, "file")}`;
  const how = `${formatCount(filesSkippedByPartition)} by partition, ${formatCount(filesSkippedByStatistics)} by statistics`;
  return (
    <>
      <strong>
        {counted(query.rowCount, "row")}
        {query.counting && " so far"}
      </strong>{" "}
      <span>
        {isFiltered ? `${skipped} (${how})` : `${counted(filesSelected, "file")}, ${formatBytes(bytesSelected)}`}
      </span>
    </>
  );
}
