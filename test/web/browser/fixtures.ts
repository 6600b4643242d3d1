import { test as base, expect } from 'vitest';
import { CHROMIUM, launchChromium, NO_CHROMIUM } from './chromium.ts';
import { startSite } from './site.ts';
import { User } from './user.ts';

/** As long as a slow machine needs. */
const PATIENCE_MS = 30_000;

const isSkipped = !CHROMIUM && !process.env.REQUIRE_BROWSER;
if (isSkipped) process.stderr.write(`Skipped tests of the web page. ${NO_CHROMIUM}\n`);

/** Notes whenever the page throws, breaks its content security policy, or asks another host for anything. */
async function openTab(browser, url) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults = [];
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('console', (entry) => /Content.Security.Policy/.test(entry.text()) && faults.push(entry.text()));
  context.on(
    'request',
    (request) => new URL(request.url()).origin === new URL(url).origin || faults.push(request.url()),
  );
  return new User(await context.newPage(), url, faults);
}

/** Quicker than a new tab, which is a new process. */
async function reset({ page, url }) {
  await page.context().setOffline(false);
  await page.setViewportSize({ width: 1360, height: 860 });
  await page.emulateMedia({ colorScheme: 'light' });
  await page.mouse.move(0, 0);
  await page.goto(`${url}icon.svg`);
  await page.evaluate(() => [sessionStorage.clear(), localStorage.clear()]);
}

/** A test with a `user` at a browser, and the `site` that they visit. One file's tests share a store. */
export const testServedWith = (...flags) =>
  base
    .extend({
      site: [
        // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
        async ({}, use) => {
          const site = await startSite(...flags);
          await use(site);
          await site.stop();
        },
        { scope: 'file' },
      ],
      tab: [
        async ({ site }, use) => {
          const browser = await launchChromium();
          await use(await openTab(browser, site.url));
          await browser.close();
        },
        { scope: 'file' },
      ],
      async user({ tab }, use) {
        await reset(tab);
        await use(tab);
        expect(tab.faults.splice(0)).toEqual([]);
      },
    })
    .skipIf(isSkipped);

export const test = testServedWith();

export const soon = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 25 });
export const textOf = (locator) => soon(async () => (await locator.allInnerTexts()).join('\n'));
