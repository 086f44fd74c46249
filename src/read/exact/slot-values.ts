import { APR_IS_EFFECTIVE, FREQUENCIES, type StatedRate } from '../../deals/shared/rate.js';
import type { Term } from '../../deals/shared/term.js';
import type { Slot, TypeName } from '../../deals/slots/slot.js';
import type { PaymentRun, RateChange } from '../../deals/slots/types.js';
import { isoDate } from '../../finance/calendar.js';
import { followsEuRules, tidy } from '../../report/format.js';
import { matchSpacing } from '../values/frequencies.js';
import { scaled } from '../values/numerals.js';
import { keyAt, matchNumber, matchSigned, matchTerm, type Scope } from '../values/quantities.js';
import { resolveDay, resolveNumeral } from '../values/resolve.js';
import { CONTINUOUS_WORDS, MULTIPLES, PERCENT_POWERS, PERIODS } from '../values/units.js';
import { type Match, type Of, signedValue } from '../values/value.js';

/** How each type of slot is written in exact text. Nothing here guesses what a value is for. */

type Reader<Found = unknown> = (scope: Scope, at: number) => Match<Found> | undefined;

/** The index after `words`, if they stand at `at`. */
export function afterWords(scope: Scope, at: number, words: string | undefined): number | undefined {
  // Nearly every slot is ruled out by its first letter.
  if (words && words[0]?.toLowerCase() !== keyAt(scope, at)[0]) return undefined;
  const keys = words?.toLowerCase().split(/ |\b-/) ?? [];
  return keys.every((key, i) => keyAt(scope, at + i) === key) ? at + keys.length : undefined;
}

function led<Found>(words: string, read: Reader<Found>): Reader<Found> {
  return (scope, at) => {
    const next = afterWords(scope, at, words);
    return next === undefined ? undefined : read(scope, next);
  };
}

function mapped<From, To>(read: Reader<From>, map: (found: From) => To | undefined): Reader<To> {
  return (scope, at) => {
    const match = read(scope, at);
    const item = match && map(match.item);
    return match && item !== undefined ? { item, next: match.next } : undefined;
  };
}

function either<Found>(...readers: Reader<Found>[]): Reader<Found> {
  return (scope, at) => {
    for (const read of readers) {
      const match = read(scope, at);
      if (match) return match;
    }
    return undefined;
  };
}

function trailed<Found>(read: Reader<Found>, words: string): Reader<Found> {
  return (scope, at) => {
    const match = read(scope, at);
    const next = match && afterWords(scope, match.next, words);
    return match && next !== undefined ? { item: match.item, next } : undefined;
  };
}

const anyNumber: Reader<Of<'amount' | 'percent' | 'multiple'>> = (scope, at) => {
  // Whether 12m is months or millions is a guess, unless a currency or a label settles it.
  const isDoubtful =
    !scope.isSettled &&
    keyAt(scope, at + 1) === 'm' &&
    !scope.tokens[at]?.isMoney &&
    scope.tokens[at - 1]?.kind !== 'word';
  const match = isDoubtful ? undefined : (matchSigned(scope, at) ?? matchNumber(scope, at, undefined));
  const item = match?.item;
  return match && (item?.type === 'amount' || item?.type === 'percent' || item?.type === 'multiple')
    ? { item, next: match.next }
    : undefined;
};

export const signedAmount = mapped(anyNumber, (found) => (found.type === 'amount' ? found : undefined));
export const amount: Reader<number> = (scope, at) => {
  const match = signedAmount(scope, at);
  const isCount =
    match && /^payments?$/.test(keyAt(scope, match.next)) && scope.tokens[match.next + 1]?.kind !== 'number';
  return match && !match.item.sign && !isCount ? { item: match.item.value, next: match.next } : undefined;
};
export const percent = mapped(anyNumber, (found) => (found.type === 'percent' ? signedValue(found) : undefined));

/** Digits with no unit, whose dot can only be a decimal point. */
const digits: Reader<string> = (scope, at) => {
  const token = scope.tokens[at];
  const next = keyAt(scope, at + 1);
  if (token?.kind !== 'number' || PERCENT_POWERS.has(next) || PERIODS.has(next)) return undefined;
  return { item: resolveNumeral(token, 'rate', scope.reading), next: at + 1 };
};
const number = mapped(digits, Number);
const count = either(trailed(number, 'payments'), (scope, at) => {
  // In "1 payment 300", the word labels what follows it.
  const one = keyAt(scope, at) === '1' && !amount(scope, at + 2);
  return one ? trailed(number, 'payment')(scope, at) : undefined;
});

const rate: Reader<StatedRate> = (scope, at) => {
  const match = percent(scope, at);
  if (!match) return undefined;
  const { item: value, next } = match;
  const key = keyAt(scope, next);
  if (/^(?:effective|apy|aer|ear|nominal|apr)$/.test(key)) {
    const isNominal = key === 'nominal' || (key === 'apr' && !followsEuRules(scope.reading.notation.style));
    if (key === 'apr' && !isNominal) scope.reading.note(APR_IS_EFFECTIVE);
    return { item: { value, basis: isNominal ? 'nominal' : 'effective' }, next: next + 1 };
  }
  const per = matchSpacing(scope.tokens, next);
  const period = per?.said === 'per' ? FREQUENCIES.find((each) => each === per.value) : undefined;
  return {
    item: { value, basis: !period || period === 'annually' ? 'nominal' : period },
    next: per && period ? per.next : next,
  };
};

export const date: Reader<string> = ({ tokens, reading }, at) => {
  const token = tokens[at];
  if (token?.key === 'today') reading.note(`Today is ${isoDate(reading.today)} (UTC)`);
  const day = token?.date ? resolveDay(token, token.date, reading) : token?.key === 'today' ? reading.today : undefined;
  return day === undefined ? undefined : { item: isoDate(day), next: at + 1 };
};

export const year: Reader<number> = (scope, at) =>
  /^[12]\d{3}$/.test(keyAt(scope, at)) ? { item: Number(keyAt(scope, at)), next: at + 1 } : undefined;

function range<End>(end: Reader<End>, make: (from: End, to: End) => Term): Reader<Term> {
  return (scope, at) => {
    const from = end(scope, at);
    const to = from && either(led('to', end), led('until', end))(scope, from.next);
    return from && to && { item: make(from.item, to.item), next: to.next };
  };
}

export const dates = range(date, (from, to) => ({ from, to }));
const length = mapped(
  (scope, at) => (scope.tokens[at]?.kind === 'number' ? matchTerm(scope, at, undefined) : undefined),
  ({ term: found }: Of<'term'>) => found,
);
const term = either(
  length,
  led('from', dates),
  led(
    'since',
    range(year, (fromYear, toYear) => ({ fromYear, toYear })),
  ),
);

function repeated<Found>(first: Reader<Found>, others: Reader<Found>): Reader<Found[]> {
  return (scope, at) => {
    const item: Found[] = [];
    let next = at;
    for (let match = first(scope, at); match; match = others(scope, next)) {
      item.push(match.item);
      next = match.next;
    }
    return item.length > 0 ? { item, next } : undefined;
  };
}

const change: Reader<RateChange> = (scope, at) => {
  const after = led('for', length)(scope, at);
  const next = after && led('then', rate)(scope, after.next);
  return after && next && { item: { after: after.item, rate: next.item }, next: next.next };
};

export const run: Reader<PaymentRun> = (scope, at) => {
  const times = count(scope, at);
  const each = times && led('of', amount)(scope, times.next);
  return times && each && { item: { count: times.item, amount: each.item }, next: each.next };
};

const spacing: Reader = ({ tokens }, at) => {
  const found = matchSpacing(tokens, at);
  return found && (found.said === 'adverb' || tokens[at]?.key === 'every')
    ? { item: found.value, next: found.next }
    : undefined;
};

const READERS: Partial<Record<TypeName, Reader>> = {
  amount,
  gain: amount,
  number: (scope, at) => (scope.tokens[at]?.isMoney || scope.hasQuotes ? amount(scope, at) : number(scope, at)),
  percent,
  'yearly percent': trailed(percent, 'a year'),
  'percentage points': mapped(digits, (found) => scaled(found, -2)),
  portion: either<unknown>(
    mapped(amount, (found) => ({ amount: found })),
    mapped(percent, (share) => ({ share })),
  ),
  multiple: either(
    mapped(anyNumber, (found) => (found.type === 'multiple' ? found.value : undefined)),
    mapped(led('up', percent), (share) => tidy(1 + share)),
    mapped(led('down', percent), (share) => (share <= 1 ? tidy(1 - share) : undefined)),
    (scope, at) => {
      const item = MULTIPLES.get(keyAt(scope, at));
      return item === undefined ? undefined : { item, next: at + 1 };
    },
  ),
  rate,
  term,
  days: number,
  count,
  date,
  spacing,
  compounding: (scope, at) =>
    CONTINUOUS_WORDS.has(keyAt(scope, at)) ? { item: 'continuously', next: at + 1 } : spacing(scope, at),
  changes: repeated(change, change),
  runs: repeated(run, led('then', run)),
};

/** A slot's word and its value, if they stand at `at`. */
export function matchSlot({ word, type }: Slot, scope: Scope, from: number): Match<unknown> | undefined {
  const at = afterWords(scope, from, word);
  return at === undefined ? undefined : matchValue(type, scope, at);
}

export function matchValue(type: Slot['type'], scope: Scope, at: number): Match<unknown> | undefined {
  if (type.name !== 'choice') {
    const match = READERS[type.name]?.(scope, at);
    return match && type.schema.safeParse(match.item).success ? match : undefined;
  }
  for (const { value, words } of type.choices ?? []) {
    const next = afterWords(scope, at, words);
    if (next !== undefined) return { item: value, next };
  }
  return undefined;
}
