import { type Formatter, listOf } from '../../report/format.js';
import type { Table } from '../../report/report.js';
import { OPTION_NAMES } from '../../report/schedule.js';
import { APR_IS_AN_ESTIMATE, finiteOrNull } from '../shared/rate.js';
import type { Findings, Solution } from '../shared/solution.js';
import { describeYears } from '../shared/term.js';
import { type Option as Ranked, verdict } from './verdict.js';

interface Option extends Ranked {
  solution: Solution;
}

function differ(values: (number | undefined)[]): boolean {
  const known = values.filter((value) => value !== undefined);
  return known.length > 1 && Math.max(...known) > Math.min(...known) * 1.005;
}

function warningsOf(options: Option[]): string[] {
  const footings = options.map(({ solution }) => solution.footing);
  const sides = new Set(footings.flatMap(({ side }) => side ?? []));
  const isPatchy = (key: 'afterTax' | 'real'): boolean =>
    new Set(options.map(({ solution }) => solution.findings.values.rate?.[key] === undefined)).size > 1;
  return [
    ...(sides.size > 1
      ? ['The sides differ: some of these borrow and some invest, so a higher rate is not better or worse in itself.']
      : []),
    ...(differ(footings.map(({ years }) => years))
      ? ['The terms differ, so the better rate may not be the better total.']
      : []),
    ...(differ(footings.map(({ size }) => size))
      ? ['The sizes differ, so the same rate means different amounts of money.']
      : []),
    ...(isPatchy('afterTax') ? ['Tax was given for only some of these, and is taken from those alone.'] : []),
    ...(isPatchy('real') ? ['Inflation was given for only some of these. The ranking is before inflation.'] : []),
    ...options.flatMap(({ name, solution }) => solution.findings.warnings.map((warning) => `${name}: ${warning}`)),
  ];
}

/** A deal's summary leaves out its fees and tax, which here can decide the ranking. */
function describe({ summary, inputs }: Findings): string {
  const charges = inputs.filter(({ label }) =>
    ['fee', 'tax', 'points'].some((word) => label.toLowerCase().includes(word)),
  );
  return [summary, ...charges.map(({ label, value }) => `${label.toLowerCase()} ${value}`)].join('; ');
}

/** Enough to tell a deal from the others on a chart: "A: 28,000 at 0%, 2 years". */
function shortName({ name, size, years, solution }: Option, format: Formatter): string {
  const rate = solution.findings.inputs.find(({ label }) => label === 'Rate')?.value.replace(' a year', '');
  const amount = size === undefined ? '' : format.shortMoney(size, size / 100, size);
  const what = [amount, rate].filter(Boolean).join(' at ');
  return `${name}: ${[what, years && describeYears(years, format)].filter(Boolean).join(', ')}`.replace(/: $/, '');
}

/** A column that no deal has a figure for is left out. */
function tableOf(options: Option[], format: Formatter): Table {
  const money = (amount: number | undefined): string | undefined =>
    amount === undefined ? undefined : format.money(amount);
  const cells = Object.entries<(option: Option) => string | undefined>({
    Deal: ({ name }) => name,
    'A year': ({ rate }) => (rate === undefined ? 'no single rate' : format.percent(rate)),
    'After inflation': ({ solution }) => {
      const real = solution.findings.values.rate?.real;
      return real == null ? undefined : format.percent(real);
    },
    Payment: ({ payment }) => payment?.replace(' a ', '/'),
    [options.every(({ side }) => side === 'borrower') ? 'Total paid' : 'Total']: ({ total }) => money(total),
  }).filter(([, cell]) => options.some(cell));
  return {
    columns: cells.map(([heading]) => heading),
    rows: options.map((option) => cells.map(([, cell]) => cell(option) ?? '–')),
  };
}

/** Puts solved deals on one footing: the effective annual rate, after fees and tax. */
export function compare(solutions: Solution[], format: Formatter): Findings {
  const options = solutions.map((solution, i): Option => {
    const { force } = solution.footing;
    return {
      ...solution.footing,
      name: OPTION_NAMES[i] ?? '',
      solution,
      rate: force === undefined ? undefined : Math.expm1(force),
    };
  });
  const { headline, summary, rate: best } = verdict(options, format);
  const bars = options.flatMap(({ rate }, x) => (rate !== undefined && Number.isFinite(rate) ? [{ x, y: rate }] : []));
  const assumptions = new Set(solutions.flatMap(({ findings }) => findings.assumptions));
  // A comparison shows no APR.
  assumptions.delete(APR_IS_AN_ESTIMATE);
  const assumed = [...assumptions].map((assumption) => {
    const names = options
      .filter(({ solution }) => solution.findings.assumptions.includes(assumption))
      .map(({ name }) => name);
    return names.length === options.length ? assumption : `${assumption} (${listOf(names)})`;
  });
  return {
    headline,
    summary,
    figures: [],
    table: tableOf(options, format),
    inputs: options.map(({ name, solution }) => ({ label: `${name}:`, value: describe(solution.findings) })),
    formula: options.map(({ name, solution }) => `${name}: ${solution.findings.formula.join('; ')}`),
    assumptions: ['Ranked by effective annual rate, after any fees and tax', ...assumed],
    warnings: warningsOf(options),
    chart: {
      title: headline,
      subtitle: summary,
      style: format.style,
      x: { kind: 'category', names: options.map((option) => shortName(option, format)) },
      y: 'rate',
      series: [{ name: 'Effective a year', shape: 'bars', points: bars }],
      marks: bars.map((bar) => ({ ...bar, label: format.percent(bar.y) })),
    },
    values: { solvedFor: 'rate', answer: best === undefined ? undefined : { name: 'rate', value: finiteOrNull(best) } },
  };
}
