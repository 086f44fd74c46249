import { TERM_UNITS, type TermUnit } from '../../deals/shared/term.js';
import { isMeasure } from './notation.js';
import { afterAndAHalf } from './number-words.js';
import { scaled } from './numerals.js';
import type { Reading } from './reading.js';
import { resolveNumeral } from './resolve.js';
import { lookUp, spanOf, type Token } from './tokens.js';
import { INDIAN_POWERS, MAGNITUDES, PERCENT_POWERS, PERIODS, type Period, TIMES_WORDS } from './units.js';
import type { Match, Of, Sign, Value } from './value.js';

/** The tokens of one deal, and what is known of it before its values are read. */
export interface Scope {
  tokens: Token[];
  reading: Reading;
  isFlows: boolean;
  /** It is about prices that markets quote with three decimals, such as 98.125. */
  hasQuotes: boolean;
  /** The index of the number whose `m` means months. */
  monthsAt?: number | undefined;
  /** `monthsAt` has been looked for, so any other `m` means millions. */
  isSettled?: boolean;
}

type Parts = { count: number; unit: TermUnit }[];

const QUOTED = /^(?:bonds?|gilts?|coupons?|face|par|ytm|bills?|spot|futures|factor|mf)$/;

export function hasQuotes(tokens: Token[]): boolean {
  return tokens.some(({ key }) => QUOTED.test(key));
}

export function keyAt({ tokens }: Scope, at: number): string {
  return tokens[at]?.key ?? '';
}

function periodAfter(scope: Scope, at: number, earlier: Parts): Period | undefined {
  if (keyAt(scope, at + 2) === 'end' && Number(keyAt(scope, at).replaceAll(',', '')) > 50) return undefined;
  // "w/", and a "w" that stands alone before a number, are short for "with".
  const isAlone =
    scope.tokens[at + 1]?.gap !== '' &&
    scope.tokens[at + 2]?.kind === 'number' &&
    Number(keyAt(scope, at).replaceAll(',', '')) > 104;
  if (keyAt(scope, at + 1) === 'w' && (keyAt(scope, at + 2) === '/' || isAlone)) return undefined;
  const isRowLabel =
    keyAt(scope, at + 1) === 'year' && /^\d\d?$/.test(keyAt(scope, at + 2)) && !isMeasure(scope.tokens, at + 2);
  // In "$200, year 2" and "6000⏎Years 3", the unit belongs to the number after it.
  if (
    (isRowLabel && Number(keyAt(scope, at)) > 50) ||
    (scope.tokens[at + 1]?.gap.includes('\n') && /^[\d:]/.test(keyAt(scope, at + 2))) ||
    (isRowLabel && scope.tokens[at]?.isMoney)
  )
    return undefined;
  if (keyAt(scope, at + 1) !== 'm') return PERIODS.get(keyAt(scope, at + 1));
  // After years, as in 2y3m, an m can only be months.
  const continuesYears =
    earlier.at(-1)?.unit === 'year' && /^\d{1,2}$/.test(keyAt(scope, at)) && !scope.tokens[at]?.isMoney;
  return scope.monthsAt === at || continuesYears ? PERIODS.get('months') : undefined;
}

/** "12 months", "2y3m", "1 year and 6 months", "a year and a half". */
export function matchTerm(scope: Scope, from: number, sign: Sign): Match<Of<'term'>> | undefined {
  const { tokens, reading } = scope;
  const parts: Parts = [];
  let next = from;
  for (;;) {
    const isJoined = parts.length > 0 && /^(?:and|,)$/.test(keyAt(scope, next));
    const at = isJoined ? next + 1 : next;
    const token = tokens[at];
    const period = periodAfter(scope, at, parts);
    const isArticle = /^an?$/.test(keyAt(scope, at)) && keyAt(scope, at + 1).length > 1;
    const previous = parts.at(-1);
    if (!token || !period || (token.kind !== 'number' && !isArticle) || token.isMoney) break;
    if (previous && TERM_UNITS.indexOf(period.unit) <= TERM_UNITS.indexOf(previous.unit)) break;
    // In "30 years, 18 months in", the second is a time of its own.
    if (
      isJoined &&
      (Number(token.text) > 30 || /^(?:in|into|ago|left|later)$/.test(keyAt(scope, at + 2))) &&
      keyAt(scope, next) === ','
    )
      break;
    const afterHalf = afterAndAHalf(tokens, at + 2);
    const count = (isArticle ? 1 : Number(resolveNumeral(token, 'term', reading))) + (afterHalf ? 0.5 : 0);
    parts.push({ count: (sign === '-' ? -count : count) * period.size, unit: period.unit });
    next = afterHalf ?? at + 2;
  }
  const first = tokens[from];
  return first && parts.length > 0
    ? { item: { type: 'term', term: { parts }, ...spanOf(first, tokens[next - 1]) }, next }
    : undefined;
}

/** Whatever starts with a number: a percent, a term, a multiple or an amount. */
export function matchNumber(scope: Scope, at: number, sign: Sign): Match<Value> | undefined {
  const { tokens, reading } = scope;
  const token = tokens[at];
  const unit = tokens[at + 1];
  if (token?.kind !== 'number') return undefined;
  const percent = lookUp(PERCENT_POWERS, tokens, at + 1);
  if (percent) {
    const value = scaled(resolveNumeral(token, 'rate', reading), percent.meaning);
    return {
      item: { type: 'percent', value, sign, ...spanOf(token, tokens[at + percent.length]) },
      next: at + 1 + percent.length,
    };
  }
  const term = matchTerm(scope, at, sign);
  if (term) return term;
  const following = tokens[at + 2];
  const timesLeadsNumber =
    following?.kind === 'number' && (following.gap === '' || unit?.gap !== '') && !PERIODS.has(keyAt(scope, at + 3));
  const timesLeadsTerm = unit?.gap !== '' && following?.kind === 'number' && unit?.key !== 'times';
  if (unit && TIMES_WORDS.has(unit.key) && !timesLeadsNumber && !timesLeadsTerm && !sign && !token.isMoney) {
    const value = Number(resolveNumeral(token, 'rate', reading));
    return { item: { type: 'multiple', value, leads: false, ...spanOf(token, unit) }, next: at + 2 };
  }
  const power = (unit && (unit.gap === '' || !/^[lb]$/.test(unit.key)) ? MAGNITUDES.get(unit.key) : undefined) ?? 0;
  if (INDIAN_POWERS.includes(power)) reading.notation.sawDigits('indian');
  const isQuote =
    scope.hasQuotes &&
    !/^(?:face|par|fee|value)$/.test(keyAt(scope, at - 1)) &&
    !/^(?:face|par)$/.test(unit?.key ?? '');
  // "at 5.875" is a rate that has lost its sign, and no five thousand.
  const isRate = /^(?:at|@)$/.test(keyAt(scope, at - 1)) && /^\d\d?\.\d\d[1-9]$/.test(token.text) && !token.isMoney;
  const value = scaled(resolveNumeral(token, isQuote || isRate || power > 3 ? 'decimal' : 'amount', reading), power);
  const isMoney = token.isMoney ?? false;
  return {
    item: {
      type: 'amount',
      value,
      sign,
      isBare: !power && !sign && !isMoney,
      isMoney,
      power,
      ...spanOf(token, power ? unit : token),
    },
    next: at + (power ? 2 : 1),
  };
}

/** A number with a sign that touches it, or in a spreadsheet's brackets. */
export function matchSigned(scope: Scope, at: number): Match<Value> | undefined {
  const { tokens, isFlows } = scope;
  const [before, mark, number] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (!mark || number?.kind !== 'number' || number.gap) return undefined;
  const closesAt = at + (MAGNITUDES.has(keyAt(scope, at + 2)) ? 3 : 2);
  // After a word, as in "my savings (5000)", brackets are only brackets.
  const isAside = before?.kind === 'word' || /^(?:1[89]|2[01])\d\d$/.test(number.text);
  if (
    mark.key === '(' &&
    keyAt(scope, closesAt) === ')' &&
    scope.monthsAt !== at + 1 &&
    (isFlows || at === 0 || !isAside)
  ) {
    const match = matchNumber(scope, at + 1, '-');
    return match && { item: { ...match.item, ...spanOf(mark, tokens[closesAt]) }, next: closesAt + 1 };
  }
  // In 5000-6000 and 5k-6k the hyphen is a range, and in "a-5" a dash.
  const isRange = !isFlows && !mark.gap && before !== undefined && (before.kind !== 'symbol' || before.key === '%');
  if (mark.key !== '+' && (mark.key !== '-' || isRange)) return undefined;
  const match = matchNumber(scope, at + 1, mark.key);
  return match && { ...match, item: { ...match.item, start: mark.start } };
}
