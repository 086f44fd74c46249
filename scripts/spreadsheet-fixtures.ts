// Asks Gnumeric (ssconvert, from Debian's gnumeric package) for the values in test/fixtures/gnumeric.json.
// Run it with: npm run fixtures:gnumeric
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { seededRandom } from '../test/support/histories.js';

interface Case {
  question: string;
  /** The path of the figure in an answer's values. */
  field: string;
  formula: string;
  /** For a bond: the days before and after settlement in its coupon period, and in all of it. */
  days?: string[];
}

const random = seededRandom(42);
const between = (low: number, high: number, places = 0): number =>
  Number((low + random() * (high - low)).toFixed(places));
const pick = <Item>(...items: [Item, ...Item[]]): Item => items[Math.floor(random() * items.length)] ?? items[0];

function instalmentCases(): Case[] {
  const [often, perYear] = pick(['monthly', 12], ['weekly', 52], ['fortnightly', 26], ['quarterly', 4], ['yearly', 1]);
  const [years, percent, principal, type] = [between(2, 30), between(0.5, 25, 2), between(1_000, 500_000), pick(0, 1)];
  const balloon = pick(0, Math.round(principal / 4));
  const [periods, rate] = [years * perYear, `${percent / 100}/${perYear}`];
  const payment = Number(
    ((principal / periods + (principal * percent) / 100 / perYear) * between(1, 1.2, 2)).toFixed(2),
  );
  const goal = Math.round((principal + payment * periods) * between(1.1, 3, 2));
  const [timing, term, paid] = [`paid ${often}${type ? ' in advance' : ''}`, `${years} years`, `payment ${payment}`];
  const [loan, save] = [`${balloon ? `balloon ${balloon} ` : ''}${timing}`, `save pv ${principal} ${timing}`];
  return [
    {
      question: `loan ${principal} ${term} at ${percent}% ${loan}`,
      field: 'payment',
      formula: `-PMT(${rate},${periods},${principal},-${balloon},${type})`,
    },
    {
      question: `loan ${paid} ${term} at ${percent}% ${loan}`,
      field: 'pv',
      formula: `PV(${rate},${periods},-${payment},-${balloon},${type})`,
    },
    {
      question: `loan ${principal} ${paid} at ${percent}% ${loan}`,
      field: 'years',
      formula: `NPER(${rate},-${payment},${principal},-${balloon},${type})/${perYear}`,
    },
    {
      question: `loan ${principal} ${paid} ${term} ${loan}`,
      field: 'rate.periodic',
      formula: `RATE(${periods},-${payment},${principal},-${balloon},${type})`,
    },
    {
      question: `${save} ${paid} ${term} at ${percent}%`,
      field: 'fv',
      formula: `FV(${rate},${periods},-${payment},-${principal},${type})`,
    },
    {
      question: `save to ${goal} ${timing} ${term} at ${percent}%`,
      field: 'payment',
      formula: `-PMT(${rate},${periods},0,${goal},${type})`,
    },
    {
      question: `${save} ${paid} to ${goal} at ${percent}%`,
      field: 'years',
      formula: `NPER(${rate},-${payment},-${principal},${goal},${type})/${perYear}`,
    },
    {
      question: `${save} ${paid} to ${goal} ${term}`,
      field: 'rate.periodic',
      formula: `RATE(${periods},-${payment},-${principal},${goal},${type})`,
    },
  ];
}

function bondCases(): Case[] {
  const date = (year: number, month: number): Date =>
    new Date(Date.UTC(year, month, pick(between(1, 28), between(1, 28), 0)));
  const year = between(2000, 2030);
  const [settlement, maturity] = [
    date(year, between(1, 11)),
    date(year + pick(1, between(2, 30), between(2, 30)), between(1, 11)),
  ];
  const [often, perYear] = pick(['semi-annually', 2], ['annually', 1], ['quarterly', 4]);
  const basis = pick(0, 0, 1, 2, 3, 4);
  const [coupon, price, percent] = [
    pick(0, between(1, 9, 2), between(1, 9, 2), between(1, 9, 2)),
    between(70, 99, 2),
    between(0.5, 12, 2),
  ];
  const iso = (each: Date): string => each.toISOString().slice(0, 10);
  const dates = [settlement, maturity].map((each) => `DATE(${iso(each).replaceAll('-', ',')})`).join(',');
  const bond = `bond coupon ${coupon}% paid ${often} from ${iso(settlement)} to ${iso(maturity)} ${['30/360', 'actual/actual', 'actual/360', 'actual/365', '30e/360'][basis]}`;
  const days = ['COUPDAYBS', 'COUPDAYSNC', 'COUPDAYS'].map((name) => `${name}(${dates},${perYear},${basis})`);
  return [
    {
      days,
      question: `${bond} price ${price}`,
      field: 'rate.nominal',
      formula: `YIELD(${dates},${coupon / 100},${price},100,${perYear},${basis})`,
    },
    {
      days,
      question: `${bond} yield ${percent}%`,
      field: 'pv',
      formula: `PRICE(${dates},${coupon / 100},${percent / 100},100,${perYear},${basis})`,
    },
  ];
}

const cases = [...Array.from({ length: 25 }, instalmentCases), ...Array.from({ length: 100 }, bondCases)].flat();
const folder = mkdtempSync(join(tmpdir(), 'gnumeric-'));
const [input, output] = [join(folder, 'in.csv'), join(folder, 'out.csv')];
writeFileSync(
  input,
  stringify(
    cases.map(({ formula, days = ['0', '0', '0'] }, i) => [i, ...[formula, ...days].map((each) => `=${each}`)]),
    { quoted_string: true },
  ),
);
execFileSync(
  'ssconvert',
  ['--recalc', '-T', 'Gnumeric_stf:stf_assistant', '-O', 'format=raw separator=,', input, output],
  { stdio: 'ignore' },
);
const values = readFileSync(output, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.trim().split(',').slice(1));
const lines = cases.map((each, i) => {
  const [value, ...days] = values[i] ?? [];
  return JSON.stringify({
    ...each,
    value: Number.isFinite(Number(value)) ? Number(value) : value,
    days: each.days && days.map(Number),
  });
});
const engine = /version '(.*)'/.exec(execFileSync('ssconvert', ['--version']).toString())?.[1];
writeFileSync('test/fixtures/gnumeric.json', `{"engine": "Gnumeric ${engine}", "cases": [\n${lines.join(',\n')}\n]}\n`);
