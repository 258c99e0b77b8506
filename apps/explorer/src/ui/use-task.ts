import { useEffect, useRef, useState } from "preact/hooks";
import type { Calls, Failure, Update } from "../protocol.js";
import { callWorker } from "./worker-client.js";

interface TaskState<Result> {
  readonly status: "running" | "done" | "failed" | "cancelled";
  /** The result, or as much of it as there is. */
  readonly value?: Result;
  readonly update?: Update<Result>;
  readonly failure?: Failure;
}

/** A call in the worker, as a component sees it. */
export interface Task<Result> extends TaskState<Result> {
  cancel(): void;
  retry(): void;
}

/** Runs a call, and again whenever `key` changes. A result is never shown under another key than its own. */
export function useTask<Name extends keyof Calls>(
  method: Name,
  argument: Calls[Name][0],
  key: unknown = JSON.stringify(argument),
): Task<Calls[Name][1]> {
  type State = TaskState<Calls[Name][1]> & { readonly key: unknown };
  const [state, setState] = useState<State>({ status: "running", key });
  const [attempt, setAttempt] = useState(0);
  const stop = useRef<() => void>(() => undefined);
  useEffect(() => {
    setState({ status: "running", key });
    stop.current = callWorker(method, argument, {
      onUpdate: (update) => setState({ status: "running", key, update, value: update.partial }),
      onResult: (value) => setState({ status: "done", key, value }),
      onFailure: (failure) => setState({ status: "failed", key, failure }),
    });
    return stop.current;
  }, [method, key, attempt]);
  return {
    ...(state.key === key ? state : { status: "running" }),
    cancel: () => {
      stop.current();
      setState((current) => ({ ...current, status: "cancelled" }));
    },
    retry: () => setAttempt(attempt + 1),
  };
}
