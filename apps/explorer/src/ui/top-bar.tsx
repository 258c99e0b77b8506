import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Source } from "../protocol.js";
import { pickedFiles } from "./folders.js";
import { withoutSecrets } from "./view.js";

interface Props {
  readonly table: string | undefined;
  /** A page that `deltactl explore` serves may connect to that server alone. */
  readonly opensUrls: boolean;
  onOpen(source: Source): void;
}

export function TopBar({ table, opensUrls, onOpen }: Props): VNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header class="top-bar">
      <span class="brand">
        <Logo />
        Delta explorer
      </span>
      {opensUrls ? <UrlForm key={table} table={table} onOpen={onOpen} /> : <span class="spacer" />}
      <button type="button" onClick={() => picker.current?.click()}>
        Choose folder
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        {...{ webkitdirectory: true }}
        onChange={({ currentTarget }) => {
          onOpen({ kind: "folder", files: pickedFiles(currentTarget.files) });
          currentTarget.value = "";
        }}
      />
      <ThemeSwitch />
    </header>
  );
}

export function Logo(): VNode {
  return (
    <svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
      <path d="M12 3 22 21H2z" />
    </svg>
  );
}

function UrlForm({ table = "", onOpen }: Omit<Props, "opensUrls">): VNode {
  const [text, setText] = useState(table);
  const submit = (event: Event): void => {
    event.preventDefault();
    onOpen({ kind: "url", url: text.trim() });
    setText(withoutSecrets(text.trim()));
  };
  return (
    <form class="url-form" onSubmit={submit}>
      <input
        aria-label="Table URL"
        placeholder="https://account.blob.core.windows.net/container/table?sig=…"
        required
        autocomplete="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="submit" class="primary">
        Open
      </button>
    </form>
  );
}

function ThemeSwitch(): VNode {
  const [theme, setTheme] = useState(() => localStorage.getItem("theme") ?? undefined);
  useEffect(() => {
    if (theme === undefined) return;
    document.documentElement.dataset.theme = theme;
    localStorage.setItem("theme", theme);
  }, [theme]);
  const toggle = (): void => {
    const isDark = theme === undefined ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
    setTheme(isDark ? "light" : "dark");
  };
  return (
    <button
      type="button"
      class="icon"
      aria-label="Switch between light and dark"
      title="Switch between light and dark"
      onClick={toggle}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <circle cx="8" cy="8" r="6" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M8 2a6 6 0 0 1 0 12z" fill="currentColor" />
      </svg>
    </button>
  );
}
