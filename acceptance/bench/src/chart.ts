import { times } from "./report.js";
import { type CaseResult, ratioOf } from "./results.js";

const WIDTH = 900;
const ROW_HEIGHT = 28;
const TOP = 64;
const [PLOT_LEFT, PLOT_RIGHT] = [480, 840];
const TICKS = [0.01, 0.03, 0.1, 0.3, 1, 3];
const [LOWEST, HIGHEST] = [0.01, 4];

/** The scale is logarithmic, so that twice as fast and twice as slow are equally long. */
function position(ratio: number): number {
  const share = Math.log(Math.min(Math.max(ratio, LOWEST), HIGHEST) / LOWEST) / Math.log(HIGHEST / LOWEST);
  return Math.round(PLOT_LEFT + share * (PLOT_RIGHT - PLOT_LEFT));
}

function label(x: number, y: number, anchor: "start" | "middle" | "end", text: string): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;
}

function bar(title: string, ratio: number, y: number): string[] {
  const [left, right] = [position(Math.min(ratio, 1)), position(Math.max(ratio, 1))];
  return [
    label(16, y + 14, "start", title.replaceAll("`", "")),
    `<rect x="${left}" y="${y}" width="${Math.max(1, right - left)}" height="18" fill="${ratio <= 1 ? "#0b7285" : "#e8590c"}"/>`,
    label(right + 6, y + 14, "start", times(ratio)),
  ];
}

/** Our time as a multiple of the fastest peer's, as an SVG bar chart. */
export function chart(cases: readonly CaseResult[]): string {
  const rows = cases.flatMap((result) => {
    const ratio = ratioOf(result);
    return ratio === undefined ? [] : [{ title: result.title, ratio }];
  });
  const bottom = TOP + rows.length * ROW_HEIGHT;
  const title = "Time of delta-kernel-ts as a multiple of the fastest peer's (left of 1 is faster)";
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${position(tick)} ${TOP - 8}V${bottom}" stroke="${tick === 1 ? "#495057" : "#dee2e6"}"/>`,
    label(position(tick), TOP - 14, "middle", `${tick} ×`),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="13" fill="#212529" role="img">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<g font-weight="bold">${label(16, 24, "start", title)}</g>`,
    ...grid,
    ...rows.flatMap((row, index) => bar(row.title, row.ratio, TOP + index * ROW_HEIGHT)),
    "</svg>\n",
  ].join("\n");
}
