import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export const ROW_HEIGHT = 30;
export const HEADER_HEIGHT = 48;
/** Browsers cap an element's height, so beyond this the scroll bar moves by more than a pixel's worth of rows. */
const MAX_SCROLL = 8_000_000;

/** Which part of a grid is in view. Rows snap to the top edge. */
export interface Viewport {
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly top: number;
  /** How many rows fit whole. */
  readonly rows: number;
  readonly left: number;
  readonly width: number;
  readonly height: number;
  /** How far the scroll bar can travel. */
  readonly travel: number;
  scrollToRow(top: number): void;
  onScroll(): void;
  onWheel(event: WheelEvent): void;
}

export function useViewport(rowCount: number): Viewport {
  const scroller = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const [position, setPosition] = useState(0);
  const [left, setLeft] = useState(0);
  /** Where the scroll bar was put to match `position`. Its own event must not then round the position off. */
  const placedAt = useRef(0);
  const rows = Math.max(1, Math.floor((height - HEADER_HEIGHT) / ROW_HEIGHT));
  const lastTop = Math.max(0, rowCount - rows);
  const travel = Math.min(lastTop * ROW_HEIGHT, MAX_SCROLL);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) =>
      setSize({ width: target.clientWidth, height: target.clientHeight }),
    );
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  const scrollToRow = (row: number): void => {
    const clamped = Math.max(0, Math.min(row, lastTop));
    setPosition(clamped);
    if (!scroller.current) return;
    scroller.current.scrollTop = (clamped / Math.max(lastTop, 1)) * travel;
    placedAt.current = scroller.current.scrollTop;
  };
  useLayoutEffect(() => scrollToRow(position), [lastTop]);
  const onScroll = (): void => {
    const { scrollTop = 0, scrollLeft = 0 } = scroller.current ?? {};
    setLeft(scrollLeft);
    if (scrollTop !== placedAt.current) setPosition(Math.min(scrollTop / Math.max(travel, 1), 1) * lastTop);
    placedAt.current = scrollTop;
  };
  const onWheel = (event: WheelEvent): void => {
    if (travel < MAX_SCROLL || event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      return;
    event.preventDefault();
    scrollToRow(position + (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / ROW_HEIGHT : event.deltaY));
  };
  return {
    scroller,
    top: Math.min(Math.round(position), lastTop),
    rows,
    left,
    width,
    height,
    travel,
    scrollToRow,
    onScroll,
    onWheel,
  };
}
