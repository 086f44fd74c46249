import * as z from 'zod/mini';
import {
  type Compounding,
  type Frequency,
  forceOfNominal,
  PERIODS_PER_YEAR,
  periodsPerYear,
  rateForms,
  type Spacing,
  timesAYear,
} from '../../finance/compounding.js';
import { LIMITS } from '../../limits.js';
import type { Formatter } from '../../report/format.js';
import { type Problem, problem } from '../../report/problem.js';
import type { Figure, RateValues } from '../../report/report.js';

export const FREQUENCIES = [
  'annually',
  'semi-annually',
  'quarterly',
  'monthly',
  'fortnightly',
  'weekly',
  'daily',
] as const satisfies Frequency[];

export const frequencySchema = z.enum(FREQUENCIES);
export const spacingSchema: z.ZodMiniType<Spacing> = z.union([
  z.enum([...FREQUENCIES, 'twice a month']),
  z
    .templateLiteral(['every ', z.int(), ' ', z.enum(['days', 'weeks', 'months', 'years'])])
    .check(z.regex(/^every [1-9]\d{0,2} /)),
]);
export const compoundingSchema: z.ZodMiniType<Compounding> = z.union([spacingSchema, z.literal('continuously')]);

/** A typed rate: nominal or effective per year, or else per the period named. */
export const statedRateSchema = z.object({
  value: z.number(),
  basis: z.enum(['nominal', 'effective', 'semi-annually', 'quarterly', 'monthly', 'fortnightly', 'weekly', 'daily']),
});
export type StatedRate = z.infer<typeof statedRateSchema>;

const PERIOD_NAMES: Partial<Record<Spacing, string>> = {
  annually: 'year',
  'semi-annually': 'half-year',
  quarterly: 'quarter',
  monthly: 'month',
  'twice a month': 'half-month',
  fortnightly: 'fortnight',
  weekly: 'week',
  daily: 'day',
};

export function periodName(spacing: Spacing): string {
  const [, count, units = ''] = spacing.split(' ');
  return PERIOD_NAMES[spacing] ?? `${count}-${units.slice(0, -1)} period`;
}

/** "a month", "twice a month", "every 4 weeks". */
export function howOften(spacing: Spacing): string {
  return spacing.includes(' ') ? spacing : `a ${periodName(spacing)}`;
}

export function periodOfRate(rate: StatedRate | undefined): Frequency | undefined {
  return !rate || rate.basis === 'nominal' || rate.basis === 'effective' ? undefined : rate.basis;
}

/** The force of interest of a typed rate. It is −∞ for exactly −100%, which only `mayLoseAll` allows. */
export function statedForce(rate: StatedRate, compounding: Compounding, mayLoseAll = false): number | Problem {
  if (Math.abs(rate.value) > LIMITS.rate) {
    return problem('out_of_range', 'The largest rate I can work with is 1,000,000%.', { field: 'rate' });
  }
  const period = periodOfRate(rate);
  const nominal = rate.value * (period ? PERIODS_PER_YEAR[period] : 1);
  const force = rate.basis === 'effective' ? Math.log1p(rate.value) : forceOfNominal(nominal, compounding);
  if (Number.isFinite(force) || (mayLoseAll && !Number.isNaN(force))) return force;
  return problem('out_of_range', 'Nothing can lose more than all of its value, so the rate must be above −100%.', {
    field: 'rate',
  });
}

export function describeRate(rate: StatedRate, format: Formatter): string {
  const period = periodOfRate(rate);
  const basis = period ? `a ${periodName(period)}` : rate.basis === 'effective' ? 'effective' : 'a year';
  return `${format.shortPercent(rate.value)} ${basis}`;
}

/** What was assumed about a typed rate and its compounding, where that could change the answer. */
export function rateAssumptions(
  rate: StatedRate | undefined,
  stated: Compounding | undefined,
  used: Compounding,
): string[] {
  const period = periodOfRate(rate);
  if (period && stated && period !== stated)
    return [`The nominal rate is ${PERIODS_PER_YEAR[period]} × the rate typed`];
  if (stated || period || rate?.basis === 'effective') return [];
  const times = periodsPerYear(used);
  if (times === 1) return [`Compounded ${used}`];
  return [rate ? `The rate is nominal, compounded ${used}` : `Compounded ${used}${times ? ` (${times} a year)` : ''}`];
}

export const APR_IS_EFFECTIVE = 'An APR in pounds or euros is the effective rate';
export const APR_IS_AN_ESTIMATE = 'The APR is an estimate, not a legal disclosure';

export function finiteOrNull(value: number | null): number | null {
  return value !== null && Number.isFinite(value) ? value : null;
}

export function rateValues(force: number, compounding: Compounding): RateValues {
  const { periodic, nominal, effective } = rateForms(force, compounding);
  return { periodic: finiteOrNull(periodic), nominal: finiteOrNull(nominal), effective: finiteOrNull(effective) };
}

export function yearlyRate(force: number, format: Formatter): string {
  return `${format.percent(Math.expm1(force))} a year`;
}

/** The rate for one compounding period, as a formula shows it. */
export function periodicRate(force: number, compounding: Compounding, format: Formatter): string {
  if (compounding === 'continuously') return `${format.percent(force, 4)} a year, continuously`;
  return `${format.percent(Math.expm1(force / timesAYear(compounding)), 4)} a ${periodName(compounding)}`;
}

/** One period's growth, as a formula shows it: (1 + 0.5%). */
export function growthFactor(perPeriod: number, format: Formatter): string {
  return `(1 ${perPeriod < 0 ? '−' : '+'} ${format.shortPercent(Math.abs(perPeriod))})`;
}

export type RateForm = 'periodic' | 'nominal' | 'effective';

/** The form in which a typed rate already stands in the reply. */
export function formOf(rate: StatedRate | undefined): RateForm | undefined {
  return rate && (rate.basis === 'nominal' || rate.basis === 'effective' ? rate.basis : 'periodic');
}

/** The forms of a rate that are not `shown` elsewhere. With yearly compounding, the three are one. */
export function rateFigures(
  force: number,
  compounding: Compounding,
  format: Formatter,
  shown: (RateForm | undefined | false)[],
  labels: Partial<Record<RateForm, string>> = {},
): Figure[] {
  const forms = rateForms(force, compounding);
  const isYearly = periodsPerYear(compounding) === 1;
  if (isYearly && shown.some(Boolean)) return [];
  const rows: [RateForm, string][] = [
    ['periodic', compounding === 'continuously' ? '' : `Per ${periodName(compounding)}`],
    ['nominal', 'Nominal annual'],
    ['effective', 'Effective annual'],
  ];
  return rows.slice(isYearly ? 2 : 0).flatMap(([form, label]) => {
    const value = forms[form];
    return value === null || shown.includes(form)
      ? []
      : [{ label: labels[form] ?? label, value: format.percent(value) }];
  });
}

export function unusualRateWarnings(force: number, years: number | undefined): string[] {
  if (force < -Math.LN2 - 1e-12)
    return [
      'Losing over half each year is unusual. Check that the amounts are the right way round, and that the end amount is the whole of it.',
    ];
  // The margin keeps a rate of exactly 100% from being pushed over by rounding.
  if (force <= Math.LN2 + 1e-12) return [];
  const why =
    years !== undefined && years < 1
      ? 'A short term makes a small gain look large over a whole year; check too that the unit of the term is right.'
      : 'Check the amounts, and that the term and the rate are in the right units.';
  return [`Over 100% a year is unusually high. ${why}`];
}
