import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { formatCount } from "../../format.js";
import type { Cells, QueryState } from "../../protocol.js";
import { FailureNotice } from "../feedback.js";
import { Inspector } from "./inspector.js";
import { gutterWidth, longestTexts, moved, type PlacedColumn, type Position, placeColumns } from "./layout.js";
import { useRows } from "./use-rows.js";
import { useViewport } from "./use-viewport.js";

const ACTIVE_ID = "active-cell";
/** Cells come and go as the grid scrolls, so the focus stays on the table, which names the active one. */
const GRID_ROLE = { role: "grid", tabIndex: 0, "aria-activedescendant": ACTIVE_ID } as const;

/** Draws only the rows and columns that are in view, so that its cost does not grow with the table. */
export function Grid({ query }: { readonly query: QueryState }): VNode {
  const { rowCount } = query;
  const viewport = useViewport(rowCount);
  const sheet = useRef<HTMLTableElement>(null);
  const [active, setActive] = useState<Position>({ row: 0, column: 0 });
  const [isInspecting, setInspecting] = useState(false);
  const indexes = Array.from(
    { length: Math.min(viewport.rows + 1, rowCount - viewport.top) },
    (_, offset) => viewport.top + offset,
  );
  const rows = useRows(query, viewport.top, viewport.top + viewport.rows + 1);
  const lengths = useRef(query.columns.map(() => 0));
  lengths.current = longestTexts(
    lengths.current,
    indexes.map(rows.at).filter((cells) => cells !== undefined),
  );
  const gutter = gutterWidth(rowCount);
  const columns = placeColumns(query.columns, lengths.current, gutter);
  const shown = columns.filter(
    ({ left, width }) => left + width > viewport.left && left < viewport.left + viewport.width,
  );

  const activate = (wanted: Position): void => {
    const row = Math.max(0, Math.min(wanted.row, rowCount - 1));
    const { index, left, width } = columns[Math.max(0, Math.min(wanted.column, columns.length - 1))];
    setActive({ row, column: index });
    viewport.scrollToRow(Math.max(Math.min(viewport.top, row), row - viewport.rows + 1));
    viewport.scroller.current?.scrollTo({
      left: Math.min(Math.max(viewport.left, left + width - viewport.width), left - gutter),
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = moved(active, event, viewport.rows);
    if (next !== undefined) activate(next);
    else if (event.key === "Enter" || event.key === "Escape") setInspecting(event.key === "Enter" && !isInspecting);
    else return;
    event.preventDefault();
  };
  const onClick = ({ target }: MouseEvent): void => {
    const { row, column } = (target as HTMLElement).dataset;
    if (column === undefined) return;
    setActive({ row: Number(row), column: Number(column) });
    setInspecting(true);
  };
  const closeInspector = (): void => {
    setInspecting(false);
    sheet.current?.focus({ preventScroll: true });
  };

  return (
    <>
      <div class="grid" ref={viewport.scroller} onScroll={viewport.onScroll} onWheel={viewport.onWheel}>
        <div
          class="extent"
          style={{
            height: `calc(100% + ${viewport.travel}px)`,
            width: `${columns.reduce((sum, { width }) => sum + width, gutter)}px`,
          }}
        >
          <table
            class="sheet"
            {...GRID_ROLE}
            aria-label="Rows"
            aria-rowcount={rowCount + 1}
            aria-colcount={columns.length + 1}
            aria-busy={!rows.failure && indexes.some((index) => rows.at(index) === undefined)}
            ref={sheet}
            style={{ height: `${viewport.height}px`, "--gutter": `${gutter}px` }}
            onKeyDown={onKeyDown}
            onClick={onClick}
          >
            <tbody>
              <HeaderRow columns={shown} />
              {indexes.map((index) => (
                <GridRow key={index} index={index} columns={shown} cells={rows.at(index)} active={active} />
              ))}
            </tbody>
          </table>
        </div>
      </div>
      {rowCount === 0 && !query.counting && <p class="overlay muted">No rows.</p>}
      {rows.failure && (
        <div class="overlay">
          <FailureNotice failure={rows.failure} />
        </div>
      )}
      {isInspecting && rowCount > 0 && <Inspector query={query.id} position={active} onClose={closeInspector} />}
    </>
  );
}

function HeaderRow({ columns }: { readonly columns: readonly PlacedColumn[] }): VNode {
  return (
    <tr class="row header" aria-rowindex={1}>
      <td class="gutter" />
      {columns.map(({ name, type, style, index, left, width }) => (
        <th
          scope="col"
          key={index}
          class={`cell ${style}`}
          aria-colindex={index + 2}
          title={`${name}: ${type}`}
          style={{ left: `${left}px`, width: `${width}px` }}
        >
          <span class="name">{name}</span>
          <span class="type">{type}</span>
        </th>
      ))}
    </tr>
  );
}

interface RowProps {
  readonly index: number;
  readonly columns: readonly PlacedColumn[];
  readonly cells: Cells | undefined;
  readonly active: Position;
}

function GridRow({ index: row, columns, cells, active }: RowProps): VNode {
  return (
    <tr class={row === active.row ? "row current" : "row"} aria-rowindex={row + 2}>
      <th class="gutter" scope="row">
        {formatCount(row + 1)}
      </th>
      {columns.map(({ style, index, left, width }) => {
        const text = cells?.[index];
        const state = text === undefined ? "pending" : text === null ? "null" : "";
        return (
          <td
            key={index}
            id={row === active.row && index === active.column ? ACTIVE_ID : undefined}
            class={`cell ${style} ${state}`}
            aria-colindex={index + 2}
            data-row={row}
            data-column={index}
            style={{ left: `${left}px`, width: `${width}px` }}
          >
            {text === null ? "null" : text}
          </td>
        );
      })}
    </tr>
  );
}
