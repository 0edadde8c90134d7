import { execSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempDir } from './bytes.js';
import { test } from './fixtures.js';

/** Builds a released commit from git history. In a clone that lacks it, the test is skipped. */
export async function buildRelease(commit = '81dc36d') {
  const absent = spawnSync('git', ['cat-file', '-e', commit]).status !== 0;
  test.skip(absent, 'This clone lacks the release.');
  const folder = tempDir();
  execSync(`git archive ${commit} | tar -x -C "${folder}"`);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  execSync('node_modules/.bin/vite build --app --logLevel error', { cwd: folder });
  const dist = join(folder, 'dist');
  const load = (name) => import(pathToFileURL(join(dist, 'node', name)));
  return { dist, ...(await load('receiver.js')), ...(await load('s3.js')) };
}
