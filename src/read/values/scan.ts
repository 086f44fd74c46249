import { joinSpacedGroups } from './digit-groups.js';
import { matchFrequency } from './frequencies.js';
import { findMonthsM } from './lone-m.js';
import { afterAndAHalf, spellOutNumbers } from './number-words.js';
import { scaled } from './numerals.js';
import { hasQuotes, keyAt, matchNumber, matchSigned, matchTerm, type Scope } from './quantities.js';
import type { Reading } from './reading.js';
import { resolveDay, resolveNumeral } from './resolve.js';
import { lookUp, spanOf, type Token } from './tokens.js';
import { DAY_COUNT_WORDS, MULTIPLES, TIMES_WORDS } from './units.js';
import { type Item, type Match, word } from './value.js';

const SPELLINGS = new Map(
  Object.entries({
    '->': 'to',
    '@': 'at',
    '=': ':',
    ';': ',',
    '!': '.',
    '…': '.',
    '×': 'x',
    int: 'interest',
    bal: 'balance',
    mtg: 'mortgage',
    refi: 'mortgage',
    cpn: 'coupon',
    div: 'dividend',
    ust: 'bond',
    whos: 'age',
    whatll: 'what',
  }),
);
const SILENT = /^["'[\]{}~]$/;
const LEADS_TO_A_TERM = /^(?:in|for|over|after|within|of|term|about|under|than|only|just|takes?|wait)$/;

/** "in a year" and "a year later" are terms; "500 a month" and "how much a month" are not. */
function isTermInstead(scope: Scope, at: number, previous: Item | undefined): boolean {
  if (keyAt(scope, at) !== 'a') return false;
  if (
    /^(?:later|ago|earlier|from)$/.test(keyAt(scope, at + 2)) &&
    !/^\d/.test(keyAt(scope, at + 3)) &&
    (keyAt(scope, at + 2) !== 'from' || /^(?:now|today)$/.test(keyAt(scope, at + 3)))
  )
    return true;
  if (afterAndAHalf(scope.tokens, at + 2) || !previous) return true;
  return (
    previous.type === 'word' &&
    LEADS_TO_A_TERM.test(previous.key) &&
    !/^(?:put|pay|paying|putting|goes)$/.test(keyAt(scope, at - 2))
  );
}

const CREDIT_TERMS = /^n(?: %)?(?: \/)? n(?: days)?(?: [,/])? (?:net|w)(?: [/-])? n(?: days)?/;

/** "2/10 net 30", "2/10 n/30", "2% 10 days, net 30": a percent and two terms. */
function matchCredit(scope: Scope, at: number): Match<Item[]> | undefined {
  if (scope.tokens[at]?.kind !== 'number' || !/^[%/]$/.test(keyAt(scope, at + 1))) return undefined;
  const near = scope.tokens.slice(at, at + 10);
  const [shape] =
    CREDIT_TERMS.exec(near.map(({ kind, key }) => (kind === 'number' ? 'n' : key === 'n' ? 'w' : key)).join(' ')) ?? [];
  const length = shape?.split(' ').length ?? 0;
  const [discount, early, due] = near.slice(0, length).filter(({ kind }) => kind === 'number');
  if (!discount || !early || !due) return undefined;
  const digits = (token: Token): string => resolveNumeral(token, 'rate', scope.reading);
  const days = (token: Token): Item => ({
    type: 'term',
    term: { parts: [{ count: Number(digits(token)), unit: 'day' }] },
    ...spanOf(token),
  });
  const percent: Item = { type: 'percent', value: scaled(digits(discount), -2), sign: undefined, ...spanOf(discount) };
  return { item: [percent, word('/', early), days(early), word('net', due), days(due)], next: at + length };
}

/** "360 day year", "a year of 365 days". */
function matchYearLength(scope: Scope, at: number): Match | undefined {
  const [shape, days] =
    /^(?:year of )?(36[05]) (?:days? (?:(?:a|per|in a) )?(?:year|basis)|basis|(?<=^year of 36[05] )days)/.exec(
      [0, 1, 2, 3, 4].map((i) => keyAt(scope, at + i)).join(' '),
    ) ?? [];
  const first = scope.tokens[at];
  const next = at + (shape?.split(' ').length ?? 0);
  return first && days
    ? {
        item: {
          type: 'dayCount',
          value: days === '360' ? 'actual/360' : 'actual/365',
          ...spanOf(first, scope.tokens[next - 1]),
        },
        next,
      }
    : undefined;
}

function matchWord(scope: Scope, at: number, token: Token): Match | undefined {
  const { tokens, reading } = scope;
  const span = spanOf(token);
  const following = tokens[at + 1];
  if (token.date)
    return { item: { type: 'date', value: resolveDay(token, token.date, reading), ...span }, next: at + 1 };
  if (TIMES_WORDS.has(token.key) && following?.kind === 'number') {
    const term = scope.isFlows ? undefined : matchTerm(scope, at + 1, undefined);
    const value = term ? 0 : Number(resolveNumeral(following, 'term', reading));
    return term ?? { item: { type: 'multiple', value, leads: true, ...spanOf(token, following) }, next: at + 2 };
  }
  const multiple = following?.key === 'check' ? undefined : MULTIPLES.get(token.key);
  if (multiple) return { item: { type: 'multiple', value: multiple, leads: false, ...span }, next: at + 1 };
  const dayCount = lookUp(DAY_COUNT_WORDS, tokens, at);
  return dayCount && { item: { type: 'dayCount', value: dayCount.meaning, ...span }, next: at + dayCount.length };
}

function wordOf(token: Token, before: Token | undefined): Item[] {
  if (SILENT.test(token.key)) return [];
  const key = token.key.replaceAll("'", '');
  // A hyphen that touches a number is a range's "to"; one with space before it is a pause.
  const dash =
    token.gap || before?.kind === 'symbol' ? ',' : before?.kind === 'word' && before.key.length > 2 ? ':' : 'to';
  return [word(token.key === '-' ? dash : (SPELLINGS.get(key) ?? key), token)];
}

/** Makes each number one token, however it is written. */
export function scopeOf(source: Token[], reading: Reading, isFlows: boolean): Scope {
  const tokens = spellOutNumbers(joinSpacedGroups(source, reading, isFlows));
  const monthsAt = isFlows ? undefined : findMonthsM(tokens, reading);
  return { tokens, reading, isFlows, hasQuotes: hasQuotes(tokens), monthsAt, isSettled: true };
}

/** One deal's values, and the words between them. A word that we do not know is no error. */
export function scan(source: Token[], reading: Reading, isFlows: boolean): Item[] {
  const scope = scopeOf(source, reading, isFlows);
  const { tokens } = scope;
  const items: Item[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[at]) {
    const credit = matchCredit(scope, at);
    const match =
      credit ??
      (/^(?:36[05]|year)$/.test(token.key) ? matchYearLength(scope, at) : undefined) ??
      (isTermInstead(scope, at, items.at(-1)) ? undefined : matchFrequency(tokens, at)) ??
      matchSigned(scope, at) ??
      matchNumber(scope, at, undefined) ??
      matchTerm(scope, at, undefined) ??
      matchWord(scope, at, token);
    if (token.gap.includes('\n') && !isFlows && items.length > 0) items.push(word(',', token));
    const found = match ? (Array.isArray(match.item) ? match.item : [match.item]) : wordOf(token, tokens[at - 1]);
    const [only] = found;
    // The word that made it one stays, for the model to see.
    if (only?.type === 'compounding') items.push(word('compounded', only));
    if (only?.type === 'frequency' && only.said === 'paid') items.push(word('paid', only));
    items.push(...found);
    at = match?.next ?? at + 1;
  }
  return items;
}
