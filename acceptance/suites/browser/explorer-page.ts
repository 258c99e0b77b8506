import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { PATIENCE } from "./chromium.js";

/** Waits until `read` gives a value that the matcher accepts. */
export function eventually<Value>(read: () => Promise<Value>) {
  return expect.poll(read, { timeout: PATIENCE });
}

export function textOf(locator: Locator) {
  return eventually(async () => (await locator.innerText()).replace(/\s+/g, " "));
}

export function tally(page: Page) {
  return textOf(page.getByRole("status"));
}

/** The cells of the row with this number, counted from 1. */
export function row(page: Page, number: number) {
  return eventually(() => page.locator(`[aria-rowindex="${number + 1}"] td`).allInnerTexts());
}

export async function filter(page: Page, where: string): Promise<void> {
  await page.getByLabel("Filter").fill(where);
  await page.keyboard.press("Enter");
}
