import type { TermUnit } from '../../deals/shared/term.js';
import type { Frequency, Spacing } from '../../finance/compounding.js';
import type { DayCount } from '../../finance/coupons.js';

/** Builds a look-up from rows of [meaning, 'word, other word, two words']. */
export function wordMap<Meaning>(rows: [Meaning, string][]): Map<string, Meaning> {
  return new Map(rows.flatMap(([meaning, words]) => words.split(/,\s*/).map((word) => [word, meaning] as const)));
}

export interface Period {
  unit: TermUnit;
  size: number;
  frequency?: Frequency;
}

export const PERIODS = wordMap<Period>([
  [{ unit: 'year', size: 10 }, 'decades, decade'],
  [{ unit: 'year', size: 1, frequency: 'annually' }, 'years, year, yrs, yr, y, annum'],
  [{ unit: 'month', size: 6, frequency: 'semi-annually' }, 'halfyear, halfyears'],
  [{ unit: 'quarter', size: 1, frequency: 'quarterly' }, 'quarters, quarter, qtrs, qtr, q'],
  [{ unit: 'month', size: 1, frequency: 'monthly' }, 'months, month, mos, mo, mths, mth, mnths, mnth, mons, mon'],
  [{ unit: 'week', size: 2, frequency: 'fortnightly' }, 'fortnights, fortnight'],
  [{ unit: 'week', size: 1, frequency: 'weekly' }, 'weeks, week, wks, wk, w'],
  [{ unit: 'day', size: 1, frequency: 'daily' }, 'days, day, d'],
]);

/** Powers of ten. A lone `m` is also months, and is settled for each question. */
export const MAGNITUDES = wordMap<number>([
  [3, 'k, thousand, thousands, grand, ribu'],
  [5, 'lakh, lakhs, lac, lacs, l'],
  [6, 'm, mm, mn, mil, mill, mln, mio, million, millions, juta, jt'],
  [7, 'crore, crores, cr'],
  [9, 'b, bn, billion, billions, miliar'],
  [12, 'tn, trillion'],
]);
export const INDIAN_POWERS = [5, 7];

export const PERCENT_POWERS = wordMap<number>([
  [-2, '%, percent, percents, pct, pc, per cent'],
  [-4, 'bps, bp, basis points, basis point'],
]);

export const ADVERBS = wordMap<Spacing>([
  ['twice a month', 'twice a month, twice per month, twice monthly, semi monthly, semimonthly'],
  ['every 4 weeks', 'four weekly'],
  ['annually', 'annually, yearly, yrly, annual, once a year, once per year, anually, each and every year'],
  [
    'semi-annually',
    'semi annually, semi - annually, semi - annual, half - yearly, semiannually, semi annual, semiannual, half yearly, halfyearly, half annually, twice a year, twice per year, biannual, twice yearly, biannually',
  ],
  ['quarterly', 'quarterly, qtrly, qtly, qrtly, qrtrly'],
  ['monthly', 'monthly, once a month, mthly, mnthly, mnthy, mly'],
  ['fortnightly', 'fortnightly, biweekly, bi weekly, bi - weekly, biwkly, bi wkly'],
  ['weekly', 'weekly, wkly, once a week'],
  ['daily', 'daily'],
]);

export const PER_WORDS = new Set(['a', 'per', 'each', 'every', '/']);
export const PER_ABBREVIATIONS = wordMap<Frequency>([
  ['annually', 'p.a., p.a, pa, p / a, p . a ., p . a, yoy, year on year, year over year'],
  ['monthly', 'p.m., p.m, pm, pcm, p / m, / m, month on month, month over month'],
  ['weekly', 'p.w., p.w, pw, p / w'],
]);

export const COMPOUNDING_WORDS = new Set([
  'compounded',
  'compounding',
  'compounds',
  'compound',
  'comp',
  'convertible',
  'capitalised',
  'capitalized',
]);
export const CONTINUOUS_WORDS = new Set(['continuously', 'continuous', 'cont', 'contin']);
export const PAID_WORDS = new Set(['paid', 'payable', 'repaid', 'repayable']);

export const MULTIPLES = wordMap<number>([
  [0.5, 'halve, halves, halved, halving'],
  [2, 'double, doubles, doubled, doubling'],
  [3, 'triple, triples, tripled, tripling, treble, trebles, trebled, thrice, threefold'],
  [4, 'quadruple, quadruples, quadrupled, fourfold'],
  [5, 'quintuple, fivefold'],
  [10, 'tenfold'],
]);
export const TIMES_WORDS = new Set(['x', '×', 'times', 'fold']);

export const DAY_COUNT_WORDS = wordMap<DayCount>([
  ['30/360', '30/360'],
  ['30e/360', '30e/360'],
  ['actual/actual', 'actual/actual, act/act'],
  ['actual/360', "actual/360, act/360, banker's rule, bankers rule"],
  ['actual/365', 'actual/365, act/365'],
]);

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
export const NUMBER_WORDS = new Map([
  ...SMALL.split(' ').map((word, value) => [word, value] as const),
  ...TENS.split(' ').map((word, i) => [word, 20 + 10 * i] as const),
]);
