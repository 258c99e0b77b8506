import type { ComponentChildren, VNode } from "preact";
import { formatBytes, formatCount, formatShare } from "../format.js";
import type { FileRow, Pair } from "../protocol.js";

export function Card({
  title,
  note,
  children,
}: {
  readonly title: string;
  readonly note?: string;
  readonly children: ComponentChildren;
}): VNode {
  return (
    <section class="card" aria-label={title}>
      <h2>
        {title} {note && <span class="note">{note}</span>}
      </h2>
      {children}
    </section>
  );
}

export function Figures({ figures }: { readonly figures: readonly Pair[] }): VNode {
  return (
    <dl class="figures">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Pairs({ pairs }: { readonly pairs: readonly Pair[] }): VNode {
  if (pairs.length === 0) return <p class="muted">None.</p>;
  return (
    <dl class="pairs">
      {pairs.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function FileTable({ files }: { readonly files: readonly (FileRow & { readonly change?: string })[] }): VNode {
  return (
    <table class="listing file-table">
      <thead>
        <tr>
          <th>Path</th>
          <th class="number">Size</th>
          <th class="number">Rows</th>
          <th class="number">Deleted</th>
        </tr>
      </thead>
      <tbody>
        {files.map(({ path, size, rows, deletedRows, change }) => (
          <tr key={path}>
            <td class="path" title={path}>
              {change && <span class={`chip ${change}`}>{change}</span>}
              {path}
            </td>
            <td class="number">{formatBytes(size)}</td>
            <td class="number">{rows === undefined ? "unknown" : formatCount(rows)}</td>
            <td class="number">{deletedRows > 0 && rows ? formatShare(deletedRows, rows) : "–"}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
