import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { drawChart } from '../../src/chart/draw.js';
import { answer } from '../support/answers.js';
import { launch, scratchFolder } from '../support/process.js';

// Any attempt to compile would fail, and npm's settings for this checkout must not leak in.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?:config_local_prefix|package|lifecycle)/i.test(name)),
  ),
  CC: 'false',
  CXX: 'false',
  MAKE: 'false',
};
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'the npm pack tarball': (folder: string) => {
    run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
    return join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '');
  },
  'a git URL': () => `git+file://${resolve('.')}`,
};

it.each(Object.entries(SOURCES))('installs from %s, and draws, serves and exports', async (_, source) => {
  const cwd = scratchFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{"type": "module"}');
  run(cwd, 'npm', 'install', source(cwd));
  expect(existsSync(join(cwd, 'node_modules/chartjs-node-canvas'))).toBe(false);
  const bin = join(cwd, 'node_modules/.bin/impliedrate');

  mkdirSync(join(cwd, 'no-fonts'));
  const bare = { DISABLE_SYSTEM_FONTS_LOAD: '1', FONTCONFIG_PATH: join(cwd, 'no-fonts'), HOME: cwd };
  expect(
    (await launch([bin, '5000 6000 12 months', '--chart', 'out.png'], { cwd, env: bare }).exited).stdout,
  ).toContain('20.00% a year');
  expect(readFileSync(join(cwd, 'out.png')).equals(drawChart(answer('5000 6000 12 months').chart))).toBe(true);

  const sandbox = launch([bin, 'serve'], { cwd, env: { ...bare, PORT: '0' } });
  onTestFinished(() => void sandbox.child.kill());
  const [url] = await sandbox.printed(/http:\S+/);
  const body = JSON.stringify({ type: 'say', channel: 'C0GENERAL', text: '/impliedrate flows -100 110' });
  await fetch(`${url}/act`, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const state = async () => {
    const reader = (await fetch(`${url}/state`)).body?.getReader();
    const first = await reader?.read();
    await reader?.cancel();
    return Buffer.from(first?.value ?? []).toString();
  };
  await expect.poll(state).toMatch(/10\.00% a year.*"image_url"/);
  expect((await fetch(`${url}/page.js`)).status).toBe(200);

  const program = `import { calculate } from 'impliedrate';
const result = calculate('100 121 2 years');
// @ts-expect-error only a Report has a headline
result.headline;
if (result.ok) console.log(result.values.rate?.effective?.toFixed(4));`;
  writeFileSync(join(cwd, 'use.ts'), program);
  run(cwd, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
  expect(run(cwd, process.execPath, 'use.js')).toBe('0.1000\n');
});
