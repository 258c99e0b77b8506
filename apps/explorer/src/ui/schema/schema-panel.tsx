import type { VNode } from "preact";
import type { FieldRow, Overview } from "../../protocol.js";
import { TaskStatus } from "../feedback.js";
import { Card, Pairs } from "../parts.js";
import type { Task } from "../use-task.js";

export function SchemaPanel({ overview }: { readonly overview: Task<Overview> }): VNode {
  const { value } = overview;
  return (
    <div class="panel">
      <TaskStatus task={overview} label="Reading the schema" />
      {value && (
        <div class="columns wide-first">
          <Card title="Schema">
            {value.description && <p>{value.description}</p>}
            <FieldTable fields={value.fields} />
          </Card>
          <div class="stack">
            <ProtocolCard overview={value} />
            <Card title="Properties">
              <Pairs pairs={value.properties} />
            </Card>
          </div>
        </div>
      )}
    </div>
  );
}

function FieldTable({ fields }: { readonly fields: readonly FieldRow[] }): VNode {
  return (
    <table class="listing">
      <thead>
        <tr>
          <th>Column</th>
          <th>Type</th>
          <th>Notes</th>
          {fields[0]?.storedName && <th>Stored as</th>}
        </tr>
      </thead>
      <tbody>
        {fields.map(({ path, name, depth, type, nullable, notes, storedName }) => (
          <tr key={path}>
            <td class={depth === 0 ? "field-name" : "field-name inner"} style={{ paddingLeft: `${depth * 20}px` }}>
              {name}
            </td>
            <td class="field-type">
              {type} {!nullable && <span class="chip">not null</span>}
            </td>
            <td class="muted">{notes.join(" · ")}</td>
            {storedName && <td class="stored-name">{storedName}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function ProtocolCard({ overview }: { readonly overview: Overview }): VNode {
  const { readerVersion, writerVersion, features, id } = overview;
  const groups = [
    ["Readers and writers must support", features.filter(({ bindsReaders }) => bindsReaders)],
    ["Writers must support", features.filter(({ bindsReaders }) => !bindsReaders)],
  ] as const;
  return (
    <Card title="Protocol">
      <Pairs
        pairs={[
          ["Reader version", String(readerVersion)],
          ["Writer version", String(writerVersion)],
          ["Table id", id],
        ]}
      />
      {groups
        .filter(([, members]) => members.length > 0)
        .map(([title, members]) => (
          <div key={title}>
            <h3>{title}</h3>
            <ul class="chips">
              {members.map(({ name }) => (
                <li key={name} class="chip">
                  {name}
                </li>
              ))}
            </ul>
          </div>
        ))}
    </Card>
  );
}
