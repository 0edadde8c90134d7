// What a real screen reader says.

import { spawn } from 'node:child_process';
import { chromium } from '@playwright/test';
import { diskFile, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { freePort, until } from '../support/servers.js';
import { answer, pageWith } from '../support/site.js';

async function startOrca() {
  const port = await freePort();
  const session = ['dbus-run-session', 'sh', 'test/interop/orca/session.sh', port, tempDir()];
  const child = spawn('xvfb-run', ['-a', ...session], {
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  const stop = () => process.kill(-child.pid, 'SIGKILL');
  process.once('exit', () => child.exitCode ?? child.signalCode ?? stop());
  const browser = await until(() =>
    chromium.connectOverCDP(`http://127.0.0.1:${port}`).catch(() => {}),
  );
  const speech = () =>
    Array.from(
      output.matchAll(/SPEECH OUTPUT: '(.*?)' ?(\{|voice|$)/gm),
      ([, words]) => words,
    ).join(' ');
  return {
    page: browser.contexts()[0].pages()[0],
    /** Does something, and waits for Orca to say each of these. */
    async says(action, ...phrases) {
      output = '';
      await action();
      for (const phrase of phrases) await expect.poll(speech).toContain(phrase);
    },
    stop,
  };
}

test('Orca tells the rules, each row’s state, a removal, and why the form stayed', async ({
  site,
}) => {
  site.pages['/'] = pageWith(`<form>
    <label for="docs">Documents</label>
    <upload-zone id="docs" name="docs" endpoint="/uploads" aria-describedby="help" required multiple></upload-zone>
    <p id="help">Scans of both sides</p><button>Send</button></form>`);
  const { page, says, stop } = await startOrca();
  const button = (name) => page.getByRole('button', { name });
  const pick = async (...paths) => page.locator('input').setInputFiles(paths);
  try {
    await says(() => page.goto(site.origin).then(() => page.bringToFront()), 'Finished loading');
    await says(() => button('Send').focus(), 'Send');
    await says(() => button(/browse/).focus(), 'Required', 'Scans of both sides');
    await says(() => button('Send').press('Enter'), 'Add a file');

    await says(async () => pick(await diskFile('good.txt', 9)), '1 file uploaded');
    site.intercept = (req, res) => answer(req, res, 422, { message: 'The scan is blurred.' });
    await says(async () => pick(await diskFile('bad.txt', 9)), '1 failed');
    await says(() => button('Remove good.txt').focus(), 'Remove good.txt', 'Uploaded');
    await says(() => button('Retry bad.txt').focus(), 'Retry bad.txt', 'The scan is blurred');
    await says(() => button('Remove bad.txt').press('Enter'), 'bad.txt removed');

    site.intercept = () => {};
    await pick(await diskFile('a.zip', 9), await diskFile('b.zip', 9));
    await expect(page.locator('.bar')).toHaveCount(3);
    await says(() => button('Pause a.zip').focus(), 'Pause a.zip', 'Uploading');
    await expect(page.getByRole('progressbar')).toHaveAccessibleName('1 of 3 uploaded');
  } finally {
    stop();
  }
});
