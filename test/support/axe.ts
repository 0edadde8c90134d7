import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

export async function expectNoViolations(page, state) {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ path: AXE });
  await page.evaluate(() => document.querySelector('upload-zone')?.updateComplete);
  const violations = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ rules: { 'target-size': { enabled: true } } });
    return violations.map(({ id, nodes }) => [
      id,
      nodes.map(({ html, failureSummary }) => html + failureSummary),
    ]);
  });
  expect(violations, state).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
    `${state} fits`,
  ).toBe(true);
}

/** Checks the page as it is, on a narrow screen, light and dark. `SHOTS=folder` saves what it saw. */
export async function expectAccessible(page, state) {
  const size = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 720 });
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expectNoViolations(page, `${state}, ${colorScheme}`);
    if (process.env.SHOTS)
      await page.screenshot({
        path: `${process.env.SHOTS}/${state}-${colorScheme}.png`,
        animations: 'disabled',
      });
  }
  await page.setViewportSize(size);
}

/** Markup for a zone on a page that axe has nothing else against. */
export const inForm = (attributes) =>
  `<h1>Test</h1><form><label for="z">Files</label><upload-zone id="z" name="docs" multiple ${attributes}></upload-zone></form>`;
