// Finds a Chromium for the tests: a setting, the PATH, Playwright's own, or one from npm.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function onPath(...names) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** This build comes with the libraries and fonts that a bare Linux lacks. */
async function fromNpm() {
  const executablePath = await (await import('@sparticuz/chromium')).default.executablePath();
  // The package unpacks its libraries only on AWS Lambda.
  const folder = join(tmpdir(), 'al2023');
  const libraries = join(folder, 'lib');
  if (!existsSync(libraries)) {
    const archive = new URL(
      '../node_modules/@sparticuz/chromium/bin/al2023.tar.br',
      import.meta.url,
    );
    mkdirSync(folder, { recursive: true });
    execSync('tar -x', { cwd: folder, input: brotliDecompressSync(readFileSync(archive)) });
  }
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}

async function locate() {
  const setting = process.env.CHROME_PATH;
  if (setting === 'npm') return fromNpm();
  if (setting && !existsSync(setting))
    throw new Error(`CHROME_PATH is ${setting}, which doesn't exist.`);
  const executablePath =
    setting || onPath(...NAMES) || [...INSTALLED, chromium.executablePath()].find(existsSync);
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return fromNpm();
  execSync('npx playwright install chromium --no-shell', { stdio: 'inherit' });
  return { executablePath: chromium.executablePath() };
}

/** This list takes the place of Playwright's, so it repeats what we need of that. */
const FEATURES_OFF = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'PaintHolding',
  'MediaRouter',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
  'AimEnabled',
  'PreconnectToSearch',
  // Each window would start processes for these, which is a third of a short test's time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];

/** For Playwright's `launch`. `insecure.test` is this machine, as an origin that isn't a secure context. */
export async function launchOptions() {
  return {
    ...(await locate()),
    args: [
      '--disable-gpu',
      '--disable-quic',
      `--disable-features=${FEATURES_OFF}`,
      '--host-resolver-rules=MAP insecure.test 127.0.0.1',
    ],
  };
}
