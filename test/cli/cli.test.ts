import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { pngSize } from '../support/png.js';
import { CLI, launch, runCli, scratchFolder } from '../support/process.js';

it('prints one JSON line, and exits 0 for an answer and 1 for a Problem', async () => {
  const answered = await runCli(['--json', '-5000 6000 12 months']);
  expect([answered.status, answered.stdout.trim().split('\n').length]).toEqual([0, 1]);
  expect(JSON.parse(answered.stdout)).toMatchObject({
    ok: true,
    solvedFor: 'rate',
    pv: 5000,
    fv: 6000,
    years: 1,
    periodsPerYear: 12,
    rate: { effective: expect.closeTo(0.2, 12), simple: 0.2 },
  });
  const refused = await runCli(['--json', '5000 6000']);
  expect([refused.status, JSON.parse(refused.stdout)]).toEqual([
    1,
    { ok: false, code: 'missing', message: 'Over how long? Add a term, such as 12 months.' },
  ]);
});

it('answers each line of standard input, blank ones too, and exits 0', async () => {
  const { status, stdout } = await runCli(['--json', '-'], {
    input: '\ufeff100 110 1 year\r\n\r\nnonsense\r\n1 2 1y vs 1 3 1y',
  });
  const answers = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([status, answers.map(({ ok }) => ok), answers[3].options.map(({ fv }) => fv)]).toEqual([
    0,
    [true, false, false, true],
    [2, 3],
  ]);
});

it('writes a chart and a schedule, and reads a file', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'flows.csv'), 'Date;Amount\n01.01.2021;-100,00\n01.01.2022;110,00\n');
  const { stdout } = await runCli(['--file', 'flows.csv', '--chart', 'out.png', '--schedule', 'out.csv'], { cwd });
  expect(stdout.split('\n')[0]).toBe('10,00% a year');
  expect(pngSize(readFileSync(join(cwd, 'out.png')))).toEqual([1200, 630]);
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe(
    'Date,Flow,Running total\r\n2021-01-01,-100.00,-100.00\r\n2022-01-01,110.00,10.00\r\n',
  );
});

it('gives the same dates in any time zone', async () => {
  for (const TZ of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    const { stdout } = await runCli(['--json', '100 110 from March 1, 2021 to 1 Dec 2021'], { env: { TZ } });
    expect(JSON.parse(stdout)).toMatchObject({
      years: 275 / 365,
      question: 'pv 100 fv 110 from 2021-03-01 to 2021-12-01',
    });
  }
});

it('loads neither Bolt nor the canvas to answer', async () => {
  const probe =
    'data:text/javascript,import M from "node:module";process.on("exit",()=>console.error(Object.keys(M._cache).join()))';
  const loaded = async (...args: string[]) =>
    (await launch(['--import', probe, CLI, '100 110 1 year', ...args], { cwd: scratchFolder() }).exited).stderr;
  expect(await loaded()).not.toMatch(/bolt|canvas/);
  expect(await loaded('--chart', 'out.png')).toMatch(/canvas/);
});

it.each([
  [['--frobnicate'], 2, "Unknown option '--frobnicate'"],
  [['100 110 1 year', '--chart', 'no/such/folder.png'], 2, 'Cannot write no/such/folder.png'],
  [['--file', 'missing.csv'], 1, 'Cannot read missing.csv'],
  [['manifest', '--url', 'ftp://x'], 2, 'must be an https address'],
  [['5000 6000 12 montsh'], 1, "^^^^^^\nI don't know \"montsh\".\n  Use 12 months: impliedrate '5000 6000 12 months'"],
])('explains %j', async (args, status, words) => {
  const result = await runCli(args);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(words) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

it('has --help and --version', async () => {
  expect((await runCli(['--help'])).stdout).toContain('impliedrate doctor');
  expect((await runCli(['--version'])).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

it.each([
  ['a long question', `100 200 1 year ${'1m '.repeat(100_000)}`],
  ['many readings', `${'1 100 '.repeat(100)} 1 year`],
  ['a huge repeat', 'flows -1 1 x999999999999'],
  ['too many flows', `flows -1 ${'1 '.repeat(200_000)}`],
  ['too much text', `flows ${'9'.repeat(3_000_000)}`],
  ['one long number', `flows -1 ${'9,'.repeat(400_000)}9`],
  ['one long run of spaces', `flows -1 ${' '.repeat(1_000_000)}x`],
  ['one long run of marks', `flows ${'<tel:'.repeat(200_000)}`],
  ['a run of options', `flows -1 2 ${'3% fee '.repeat(50_000)}`],
  ['a huge RATE', '=RATE(1e12, -1, 100)'],
  ['a huge term', 'loan 1000 5% 99999999 years'],
])('refuses %s under a cap on memory', async (_, input) => {
  const { status, stdout } = await launch(['--max-old-space-size=192', CLI, '--json', '-'], { input }).exited;
  expect([status, JSON.parse(stdout).ok]).toEqual([0, false]);
});

it('shows the readings of a sentence, and the features that decided', async () => {
  const { stdout } = await runCli(['--explain', 'I borrowed 9000 at 6% over 4 years. What do I pay each month?']);
  expect(stdout).toMatch(/^\d+\.\d% {2}loan 9000 paid monthly 4 years at 6%$/m);
  expect(stdout).toMatch(/kind loan: .*\[.*borrow.*\] \+\d/);
  expect(stdout).toMatch(/9000 → pv: \[/);
  expect(stdout).toContain('none of these');
});
