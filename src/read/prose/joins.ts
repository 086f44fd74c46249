import { termOfPeriods } from '../../deals/shared/term.js';
import { dayNumber } from '../../finance/calendar.js';
import type { Spacing } from '../../finance/compounding.js';
import { followsEuRules } from '../../report/format.js';
import { monthNumber } from '../values/months.js';
import type { Reading } from '../values/reading.js';
import { spanOf } from '../values/tokens.js';
import { PERIODS } from '../values/units.js';
import { type Item, type Match, word } from '../values/value.js';

/** Rules for what belongs together whatever the deal is. All else is left to the model. */
type Join = (items: Item[], at: number, reading: Reading) => Match<Item[]> | undefined;

const ORDINALS =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'.split(
    ' ',
  );
const AFTER_A_RATE = new Map<string, Spacing>([
  ['mom', 'monthly'],
  ['qoq', 'quarterly'],
  ['wow', 'weekly'],
]);
const ORDINAL_ENDINGS = new Set(['st', 'nd', 'rd', 'th']);
const NO_INTEREST = new Set(['interest free', 'no interest', 'no cost']);

function keyAt(items: Item[], at: number): string {
  const item = items[at];
  return item?.type === 'word' ? item.key : '';
}

/** "500 a month", "2% a month". */
const recurring: Join = (items, at) => {
  const [value, spacing] = [items[at], items[at + 1]];
  const per = value?.type === 'percent' ? AFTER_A_RATE.get(keyAt(items, at + 1)) : undefined;
  if (per && value?.type === 'percent') return { item: [{ ...value, per, ...spanOf(value, spacing) }], next: at + 2 };
  if ((value?.type !== 'amount' && value?.type !== 'percent') || spacing?.type !== 'frequency') return undefined;
  return spacing.said === 'per'
    ? { item: [{ ...value, per: spacing.value, ...spanOf(value, spacing) }], next: at + 2 }
    : undefined;
};

/** "the third year" has a number in it, as "the 3rd year" has. */
const ordinal: Join = (items, at) => {
  const [item, value] = [items[at], ORDINALS.indexOf(keyAt(items, at)) + 1];
  if (!item || !value || !(PERIODS.has(keyAt(items, at + 1)) || keyAt(items, at + 1) === 'birthday')) return undefined;
  const number: Item = {
    ...spanOf(item),
    type: 'amount',
    value,
    sign: undefined,
    isBare: true,
    isMoney: false,
    power: 0,
  };
  return { item: [number, word('th', item)], next: at + 1 };
};

const interestFree: Join = (items, at) => {
  const first = items[at];
  const isSaid = NO_INTEREST.has(`${keyAt(items, at)} ${keyAt(items, at + 1)}`);
  if (!first || !isSaid || items.some(({ type }) => type === 'percent')) return undefined;
  const span = spanOf(first, items[at + 1]);
  return { item: [word('at', span), { type: 'percent', value: 0, sign: undefined, ...span }], next: at + 2 };
};

const europeanApr: Join = (items, at, reading) => {
  const percent = items[at];
  const isApr = [-2, -1, 1, 2].some((offset) => keyAt(items, at + offset) === 'apr');
  if (percent?.type !== 'percent' || !isApr || !followsEuRules(reading.notation.style)) return undefined;
  reading.note('An APR in pounds or euros is the effective rate');
  return { item: [{ ...percent, isEffective: true }], next: at + 1 };
};

/** "March 1" or "1st March", as a day of a year that is no leap year. */
function dayAt(items: Item[], at: number): Match<number> | undefined {
  const isDayFirst = items[at]?.type === 'amount';
  const dayIndex = isDayFirst ? at : at + 1;
  const ending = ORDINAL_ENDINGS.has(keyAt(items, dayIndex + 1)) ? 1 : 0;
  const [day, name] = [items[dayIndex], keyAt(items, isDayFirst ? at + 1 + ending : at)];
  const month = day?.type === 'amount' && day.isBare && name ? monthNumber(name, false) : undefined;
  const found = month && day?.type === 'amount' ? dayNumber({ year: 2001, month, day: day.value }) : undefined;
  return found === undefined ? undefined : { item: found, next: at + 2 + ending };
}

/** Two days with no year make a term, which stands in place of the second. */
const twoDays: Join = (items, at, reading) => {
  const [first, own] = [items[at], dayAt(items, at)];
  if (!first || !own) return undefined;
  const found: Match<number>[] = [];
  for (let i = 0; i < items.length; i = Math.max(i + 1, found.at(-1)?.next ?? 0))
    found.push(...[dayAt(items, i) ?? []].flat());
  const [from, to, third] = found;
  if (!from || !to || third) return undefined;
  const span = spanOf(first, items[own.next - 1]);
  if (own.next !== to.next) return { item: [word('date', span)], next: own.next };
  // A day that is a few weeks before the other was only said second, as in "due July 12, and sold on July 1".
  const ahead = (to.item - from.item + 365) % 365;
  const days = ahead > 300 && to.item < from.item ? 365 - ahead : ahead;
  reading.note('Dates with no year are not in a leap year');
  return {
    item: [{ type: 'term', term: termOfPeriods(days, 'daily'), ...span }],
    next: to.next,
  };
};

/** "3/5 of", "one-eighth" and "by a fifth" are percentages. With no "of", 3/5 could be a date or two values. */
const fraction: Join = (items, at) => {
  const first = items[at];
  const above = first?.type === 'amount' && first.isBare ? first.value : keyAt(items, at) === 'a' ? 1 : undefined;
  if (!first || above === undefined) return undefined;
  const middle = [',', ':', '/'].includes(keyAt(items, at + 1)) ? at + 2 : at + 1;
  const [number, name] = [items[middle], keyAt(items, middle).replace(/s$/, '')];
  const isSlashed = number?.type === 'amount' && keyAt(items, at + 1) === '/';
  const below = isSlashed ? number.value : ORDINALS.indexOf(name) + 1;
  const next = middle + (ORDINAL_ENDINGS.has(keyAt(items, middle + 1)) ? 2 : 1);
  const isShare = keyAt(items, next) === 'of' || keyAt(items, at - 1) === 'by' || items[next]?.type === 'frequency';
  if (below < 2 || below > 100 || above >= below || !isShare || name === 'second') return undefined;
  return {
    item: [{ type: 'percent', value: above / below, sign: undefined, ...spanOf(first, items[next - 1]) }],
    next,
  };
};

const JOINS = [recurring, ordinal, interestFree, europeanApr, twoDays, fraction];

export function joinValues(items: Item[], reading: Reading): Item[] {
  const joined: Item[] = [];
  for (let at = 0; at < items.length; ) {
    let match: Match<Item[]> | undefined;
    for (const join of JOINS) match ??= join(items, at, reading);
    joined.push(...(match?.item ?? items.slice(at, at + 1)));
    at = match?.next ?? at + 1;
  }
  return joined;
}
