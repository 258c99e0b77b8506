import { redactUrl } from "@delta-kernel/kernel/storage";
import { useEffect, useState } from "preact/hooks";

export const TABS = ["rows", "schema", "history", "files"] as const;

export type Tab = (typeof TABS)[number];

/** What the address keeps, so that a link or a reload shows the same thing. */
export interface View {
  /** A table's URL, always without its query string. */
  readonly table?: string;
  /** The latest if there is none. */
  readonly version?: number;
  readonly tab: Tab;
  readonly where: string;
}

export type Navigate = (change: Partial<View>) => void;

const KEY_STORAGE = "deltactl-key";
/** `deltactl explore` marks the page that it serves. */
const IS_SERVED = "served" in document.documentElement.dataset;

/** `url` without what could be a secret: a query string, or a user and password. */
export function withoutSecrets(url: string): string {
  return redactUrl(url).replace(/^(https?:\/\/)[^/]*@/i, "$1");
}

/** Moves the key in the link from `deltactl explore` out of the address, to where only this tab can read it. */
export function takeServerKey(): string | undefined {
  if (!IS_SERVED) return undefined;
  const key = parameters().get("key");
  if (key !== null) {
    sessionStorage.setItem(KEY_STORAGE, key);
    const rest = parameters();
    rest.delete("key");
    history.replaceState(null, "", `#${rest}`);
  }
  return key ?? sessionStorage.getItem(KEY_STORAGE) ?? "";
}

export function useView(): [View, Navigate] {
  const [view, setView] = useState(readView);
  useEffect(() => {
    const follow = (): void => {
      if (IS_SERVED && parameters().has("key")) location.reload();
      else setView(readView());
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const navigate: Navigate = (change) => {
    const next = { ...readView(), ...change };
    history.pushState(null, "", addressOf(next));
    setView(readView());
  };
  return [view, navigate];
}

function readView(): View {
  const given = parameters();
  const version = given.get("version") ?? "";
  return {
    table: withoutSecrets(given.get("table") ?? "") || undefined,
    version: /^\d{1,15}$/.test(version) ? Number(version) : undefined,
    tab: TABS.find((tab) => tab === given.get("tab")) ?? "rows",
    where: given.get("where") ?? "",
  };
}

function addressOf({ table, version, tab, where }: View): string {
  const values = {
    table: table && withoutSecrets(table),
    version: version?.toString(),
    tab: tab === "rows" ? "" : tab,
    where,
  };
  return `#${new URLSearchParams(Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : [])))}`;
}

/** The fragment is the one part of an address that is never sent to a server. */
function parameters(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}
