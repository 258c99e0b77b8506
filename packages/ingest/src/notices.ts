/** Passes each message on once, however often a file is read or a batch repeats the cause. */
export function onceEach(onNotice: ((message: string) => void) | undefined): (message: string) => void {
  const told = new Set<string>();
  return (message) => {
    if (!told.has(message)) onNotice?.(message);
    told.add(message);
  };
}
