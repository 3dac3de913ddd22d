// Starts Chromium, and waits for what a page shows.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

// How long anything may take. It is generous, since a test never waits unless it is failing.
export const patience = Number(process.env.PATIENCE ?? 120_000);

// The option for one attempt among the many of `eventually`.
export const briefly = { timeout: 5000 };

export function launchBrowser() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  assert.ok(executablePath, "chromium is not on PATH");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

// Repeats a check until it passes.
export async function eventually(check) {
  for (const deadline = Date.now() + patience; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

// The text of all that a locator finds, with each run of white space as one space.
export async function textOf(locator) {
  return (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ").trim();
}

export function shows(locator, pattern) {
  return eventually(async () => assert.match(await textOf(locator), pattern));
}

export async function screenshot(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}
