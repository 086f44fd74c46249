import { tooManyFlows } from '../deals/flows/solve.js';
import { isoDate } from '../finance/calendar.js';
import { spend } from '../finance/work.js';
import { LIMITS } from '../limits.js';
import type { Reading } from './values/reading.js';
import { spanOf, type Token } from './values/tokens.js';
import { NUMBER_WORDS, PERIODS } from './values/units.js';
import { type Item, type Of, type Rows, signedValue } from './values/value.js';

const MOST_OTHER_ITEMS = 60;
const MOST_LIKELY_REPEATS = 60;
const NAMES_FLOWS = /^(?:flows?|cashflows?|x?irr|x?npv)$/;
const LEADS_AN_OPTION = /^(?:fees?|at|rate)$/;
const GIVES_A_SIGN =
  /^(?:pay|paid|get|got|receive|invest|invested|spend|costs?|out|borrow|repay|minus|loss|outflow|outlay)$/;

type Listed = Of<'amount' | 'date' | 'multiple'>;

/** A list has a word for it, and no times of its own such as "5 years" and "year 2". */
export function isListOfFlows(tokens: Token[]): boolean {
  const isNumber = (token: Token | undefined): boolean =>
    token?.kind === 'number' || NUMBER_WORDS.has(token?.key ?? '');
  const hasTime = tokens.some(
    ({ key }, at) =>
      PERIODS.has(key) &&
      ((isNumber(tokens[at - 1]) && !/^(?:every|per)$/.test(tokens[at - 2]?.key ?? '')) ||
        (/^(?:years?|yr)$/.test(key) &&
          isNumber(tokens[at + 1]) &&
          !/^\d{3}/.test(tokens[at + 1]?.key ?? '') &&
          !/^(?:a|per|each|every|\/)$/.test(tokens[at - 1]?.key ?? ''))),
  );
  return (
    !hasTime &&
    tokens.some(({ key }, at) => NAMES_FLOWS.test(key) || (key === 'net' && tokens[at + 1]?.key === 'present'))
  );
}

/** In "2020 -1000 2021 300" or "1 -1000 2 300 3 400", every other number only counts the periods. */
function askAboutRowNumbers(list: Listed[], reading: Reading): void {
  const [first] = list;
  if (first?.type !== 'amount' || list.length % 2 === 1 || list.length < (first.value > 1_800 ? 4 : 6)) return;
  if (
    !list.every(
      (item, i) => i % 2 === 1 || (item.type === 'amount' && item.isBare && item.value === first.value + i / 2),
    )
  )
    return;
  const flows = list.filter((_, i) => i % 2 === 1).map((item) => reading.slice(item));
  const span = spanOf(first, list.at(-1));
  reading.refuse(
    'ambiguous',
    'Every other number counts up by one. Are those years or periods, rather than flows?',
    span,
    [
      reading.rewrite(span, flows.join(' '), 'They are periods'),
      reading.rewrite(span, `+${reading.slice(span)}`, 'They are all flows'),
    ],
  );
}

/** Turns "3 x 4500" round if it means three flows of 4500. "3 x4500" is the usual spelling, and is never in doubt. */
function withCountsLast(list: Listed[], reading: Reading): Listed[] {
  const result = [...list];
  for (const [i, item] of list.entries()) {
    const previous = list[i - 1];
    if (item.type !== 'multiple' || previous?.type !== 'amount' || !previous.isBare) continue;
    const couldCount = Number.isInteger(previous.value) && previous.value > 1 && previous.value <= MOST_LIKELY_REPEATS;
    if (!couldCount || item.value <= previous.value || /^\s\D\d/.test(reading.text.slice(previous.end, item.end)))
      continue;
    const countLeads = reading.choose('order of a repeat', [
      { value: true, label: `${previous.value} flows of ${item.value}` },
      { value: false, label: `${item.value} flows of ${previous.value}` },
    ]);
    if (countLeads) result.splice(i - 1, 2, { ...previous, value: item.value }, { ...item, value: previous.value });
  }
  return result;
}

function rowsOf(list: Listed[], reading: Reading): Rows {
  const amounts: number[] = [];
  const dates: string[] = [];
  const isDated = list.some((item) => item.type === 'date');
  for (const [i, item] of list.entries()) {
    const previous = list[i - 1];
    const hasNoPartner =
      item.type === 'multiple' || (i % 2 === 0 && (i === list.length - 1 || item.type === list[i + 1]?.type));
    if (isDated && hasNoPartner)
      reading.refuse('conflict', `Give every flow one date. ${reading.quote(item)} has no partner.`, item);
    else if (item.type === 'date') dates.push(isoDate(item.value));
    else if (item.type === 'amount') amounts.push(signedValue(item));
    else if (!item.leads || previous?.type !== 'amount' || !Number.isInteger(item.value) || item.value < 1)
      reading.refuse('unreadable', 'Write a repeat as the flow and then a whole number of times, as in 90 x12.', item);
    else if (amounts.length + item.value - 1 > LIMITS.flows) reading.refuse('too_large', tooManyFlows().message, item);
    else for (let repeat = 1; repeat < item.value; repeat += 1) amounts.push(signedValue(previous));
  }
  spend(20 * amounts.length);
  return { amounts, dates: isDated ? dates : undefined };
}

/** Gathers a list's amounts and dates, and leaves the words and values that go with it. */
export function gatherFlows(source: Item[], reading: Reading): { rows: Rows; rest: Item[] } {
  const isDated = source.some(({ type }) => type === 'date');
  const items = source.map((item): Item => {
    if (!isDated || item.type !== 'word' || item.key !== 'today') return item;
    reading.note(`Today is ${isoDate(reading.today)} (UTC)`);
    return { type: 'date', value: reading.today, ...spanOf(item) };
  });
  const isListed = (item: Item, at: number): item is Listed => {
    const before = items[at - 1];
    return (
      item.type === 'date' ||
      item.type === 'multiple' ||
      (item.type === 'amount' && !(before?.type === 'word' && LEADS_AN_OPTION.test(before.key)))
    );
  };
  const list = items.filter(isListed);
  const [first] = list;
  askAboutRowNumbers(list, reading);
  const rows = rowsOf(withCountsLast(list, reading), reading);
  const span = first ? spanOf(first, list.at(-1)) : { start: 0, end: 0 };
  const isInside = (item: Item): boolean => item.start > span.start && item.start < span.end;
  const rest = items.filter(
    (item, at) =>
      !isListed(item, at) && !(item.type === 'word' && isInside(item) && /^(?:[,:.()]|on|and|then)$/.test(item.key)),
  );
  if (rest.length > MOST_OTHER_ITEMS)
    reading.refuse(
      'too_large',
      'There are too many words in that list of flows. Give amounts, and dates if you have them.',
    );
  const verb = rest.find((item) => item.type === 'word' && item.start < span.end && GIVES_A_SIGN.test(item.key));
  if (verb && !rows.amounts.some((amount) => amount < 0))
    reading.refuse(
      'unreadable',
      `In a list of flows, use a minus for money out instead of ${reading.quote(verb)}.`,
      verb,
      first && verb.start < first.start ? [reading.rewrite(first, `-${reading.slice(first)}`)] : [],
    );
  const [, stray] = rest.filter((item) => item.type === 'word' && isInside(item) && !LEADS_AN_OPTION.test(item.key));
  if (stray)
    reading.refuse(
      'unreadable',
      'List the flows one after another, with a minus for money out, or give each its time, as in 300 in year 1.',
      stray,
    );
  if (first) reading.at('amounts', span);
  return { rows, rest: rest.slice(0, MOST_OTHER_ITEMS) };
}
