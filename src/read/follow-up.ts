import { type Deal, isDeal, kindOf, without } from '../deals/kinds.js';
import { nameOf } from '../deals/slots/slot.js';
import { Formatter } from '../report/format.js';
import { isProblem } from '../report/problem.js';
import { cleanText } from './clean.js';
import { spell, spellSlot } from './exact/spell.js';
import { readAfresh } from './fresh.js';
import { withoutLittleWords } from './notation/loosely.js';
import { readChange, valuesOf } from './notation/read-notation.js';
import { readOptions } from './options.js';
import { findsOf } from './prose/decisions.js';
import { readText } from './read.js';
import type { ReadOptions } from './settle.js';
import { scan, scopeOf } from './values/scan.js';

/** A short reply, such as "what about 15 years?", as a change to the question before it. */

export interface FollowUp {
  question: string;
  /** What it changed, in words. */
  changed: string;
}

/** Any other word must be notation, so that "see you in 2 weeks" changes no term. */
const FILLER = new Set(
  "and but now ok so what whats what's how about if i it's try make at over for in with instead please much npv pay yield , . : ?".split(
    ' ',
  ),
);
/** Everyday words, and the notation for them. */
const SAID_AS: [RegExp, string][] = [
  [/\b(?:left|owed?|owing|remaining)\b/i, 'balance'],
  [/\bhow long\b/i, 'term'],
  [/\b(?:start|beginning) of\b/i, 'in advance,'],
];
/** The figures that give way, in this order, when a change would leave nothing to find. */
const GIVES_WAY = ['fv', 'payment', 'price'];
/** Each pair says one thing in two ways. */
const REPLACES: Record<string, string> = { term: 'count', count: 'term' };

/** The slots that a reply sets. The name of a figure, with no value beside it, asks for that figure. */
function changeIn(base: Deal, reply: string, today: number): Record<string, unknown> | undefined {
  const text = SAID_AS.reduce((sofar, [words, notation]) => sofar.replace(words, notation), cleanText(reply));
  // After "and", a label such as "price" gives its value, where at the start it might ask for it.
  const { tokens, reading } = readAfresh(`and ${text}`, today);
  // Two amounts begin a new question.
  if (scan(tokens, reading, false).filter(({ type }) => type === 'amount').length > 1) return undefined;
  const scope = scopeOf(withoutLittleWords(tokens), reading, false);
  const figures = findsOf(kindOf(base));
  for (const find of [undefined, scope.tokens.findLast(({ key }) => figures.includes(key))?.key]) {
    const noted = readChange(
      base,
      scope,
      ({ key }) => FILLER.has(key) || (find !== undefined && figures.includes(key)),
    );
    const change = { ...(noted && valuesOf(noted.steps)), ...(find && { find }) };
    if (noted && !reading.problem && Object.keys(change).length > 0) return change;
  }
  return undefined;
}

function changed(deal: Deal, change: Record<string, unknown> | undefined): Deal | undefined {
  const merged = { ...deal, ...change };
  return change && isDeal(merged) ? merged : undefined;
}

function describe(before: Deal, after: Deal, format: Formatter): string {
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const changes = Object.entries(kindOf(after).slots).flatMap(([id, slot]) => {
    const [was, is] = [old.get(id), now.get(id)].map((value) =>
      value === undefined ? undefined : (slot.type.show(value, format) ?? slot.type.write(value, format.style)),
    );
    if (was === is || (!is && !GIVES_WAY.includes(id))) return [];
    if (id === 'find') return [`this is the ${is}`];
    if (!is) return [`the ${nameOf(slot)} is worked out afresh`];
    return [was ? `the ${nameOf(slot)} is now ${is}, not ${was}` : `the ${nameOf(slot)} is ${is}`];
  });
  return changes.join(', and ') || 'nothing changes';
}

function changedDeal(deal: Deal, reply: string, format: Formatter, today: number): Deal | undefined {
  const change = changeIn(deal, reply, today);
  const [merged, given] = [changed(deal, change), Object.keys(change ?? {})];
  if (!merged) return undefined;
  const after = without(
    merged,
    given.map((id) => REPLACES[id]).filter((id) => !given.includes(id ?? '')),
  );
  const codeOf = (each: Deal): string | undefined => {
    const result = kindOf(each).head ? undefined : kindOf(each).work(each, format);
    return isProblem(result) ? result.code : undefined;
  };
  if (codeOf(after) !== 'conflict') return after;
  const freed = GIVES_WAY.filter((id) => !given.includes(id)).map((id) => without(after, [id]));
  return freed.find((each) => codeOf(each) === undefined) ?? after;
}

/** Undefined when the reply says anything but a change. */
export function followUp(earlier: string, reply: string, settings: ReadOptions): FollowUp | undefined {
  const { question, reading } = readText(earlier, settings);
  const [first] = question.deals;
  // A question with a value that could not be placed would lose it here.
  if (!first || (reading.problem && (reading.problem.code !== 'missing' || reading.problem.span))) return undefined;
  const format = new Formatter(question.style);
  const deals = question.deals.flatMap((deal) => changedDeal(deal, reply, format, settings.today) ?? []);
  if (!deals[0] || deals.length < question.deals.length) return undefined;
  return { question: spell({ ...question, deals }), changed: describe(first, deals[0], format) };
}

/** For a table, it is the words that go with it that change. */
export function followUpOptions(earlier: string, reply: string, { today }: ReadOptions): FollowUp | undefined {
  const format = new Formatter();
  const { tokens, reading } = readAfresh(cleanText(earlier), today);
  const base = readOptions(tokens, reading);
  const change = changeIn(base, reply, today);
  const after = changed(base, change);
  if (!change || !after) return undefined;
  const { slots } = kindOf(base);
  let question = reading.text;
  for (const [id, held] of Object.entries(change)) {
    const [slot, old] = [slots[id], reading.spans.get(id)];
    if (!slot) continue;
    const blank = (span: { start: number; end: number }): string =>
      question.slice(0, span.start).replace(new RegExp(`${slot.word ?? ''} ?$`), (word) => ' '.repeat(word.length)) +
      ' '.repeat(span.end - span.start) +
      question.slice(span.end);
    question = `${old ? blank(old) : question} ${spellSlot(slot, held, format.style) ?? ''}`;
  }
  return { question: question.replace(/\s+/g, ' ').trim(), changed: describe(base, after, format) };
}
