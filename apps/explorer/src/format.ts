const UNITS = ["B", "KB", "MB", "GB", "TB", "PB"];
const NUMBER = new Intl.NumberFormat("en-US");

export function formatCount(count: number): string {
  return NUMBER.format(count);
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** As in Spark, a KB is 1,024 bytes. */
export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1);
  const amount = bytes / 1024 ** power;
  return `${Number(amount.toFixed(amount < 100 ? 1 : 0))} ${UNITS[power]}`;
}

export function formatShare(part: number, whole: number): string {
  const percent = whole === 0 ? 0 : (100 * part) / whole;
  return percent > 0 && percent < 0.1 ? "<0.1%" : `${Number(percent.toFixed(1))}%`;
}

export function formatTime(milliseconds: number): string {
  const date = new Date(milliseconds);
  // A web server need not date its files.
  if (milliseconds === 0 || Number.isNaN(date.getTime())) return "time unknown";
  return `${date.toISOString().slice(0, 19).replace("T", " ")} UTC`;
}

export function signed(amount: number, format: (size: number) => string): string {
  return `${["−", "", "+"][Math.sign(amount) + 1]}${format(Math.abs(amount))}`;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
