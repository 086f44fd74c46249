import { exactDigits } from '../report/format.js';
import type { ProblemCode, Span, Suggestion } from '../report/problem.js';
import { nearestOf, unitMeant } from './prose/spelling.js';
import type { Reading } from './values/reading.js';
import { spanOf, type Token } from './values/tokens.js';
import type { Item, Of } from './values/value.js';

/** A slip of typing, and the question with it put right in each way that it could be. */
export interface Slip {
  code: ProblemCode;
  message: string;
  span: Span;
  corrections: Suggestion[];
  /** The form field that takes the text as it was typed. */
  field?: string;
}

interface Typed {
  tokens: Token[];
  items: Item[];
  amounts: Of<'amount'>[];
  reading: Reading;
}

type Finder = (typed: Typed) => Slip | undefined;

function keyBefore({ items }: Typed, item: Item): string {
  const before = items.slice(0, items.indexOf(item)).findLast((each) => each.type !== 'word' || each.key !== ':');
  return before?.type === 'word' ? before.key : '';
}

function has({ items }: Typed, type: Item['type']): boolean {
  return items.some((item) => item.type === type);
}

const lettersInDigits: Finder = ({ items, reading }) => {
  const match = /(?<![\p{L}\d])\d[\d,.]*(?:[Oo]+|l(?=[\dOo]))[\dOol,]*(?!\p{L})/u.exec(reading.text);
  if (!match || !items.some(({ start }) => start === match.index)) return undefined;
  const span = { start: match.index, end: match.index + match[0].length };
  const corrections = [reading.rewrite(span, match[0].replace(/o/gi, '0').replace(/l/g, '1'))];
  return { code: 'unreadable', message: `${reading.quote(span)} has letters among its digits.`, span, corrections };
};

const LABELS =
  'inflation balloon mortgage financed invest borrow deposit coupon payment payments interest effective forever residual'.split(
    ' ',
  );

const misspelling: Finder = ({ tokens, reading }) => {
  const slips = tokens.flatMap((token, at) => {
    const [unit, before] = [unitMeant(tokens, at), tokens[at - 1]];
    const meant = unit ?? (token.kind === 'word' && token.key.length > 4 ? nearestOf(LABELS, token.key) : undefined);
    return meant
      ? [
          {
            token,
            meant,
            label: unit && before?.kind === 'number' && !unit.endsWith('ly') ? `${before.text} ${meant}` : meant,
          },
        ]
      : [];
  });
  const [first] = slips;
  if (!first) return undefined;
  const question = slips.reduceRight(
    (text, { token, meant }) => text.slice(0, token.start) + meant + text.slice(token.end),
    reading.text,
  );
  const corrections = [{ label: `Use ${slips.map(({ label }) => label).join(', ')}`, question }];
  return { code: 'unreadable', message: `I don't know ${reading.quote(first.token)}.`, span: first.token, corrections };
};

/** In "5-10 years" and "6 to 7%", the first number is no amount. */
const range: Finder = ({ items, reading }) => {
  for (const [at, low] of items.entries()) {
    const [link, high] = [items[at + 1], items[at + 2]];
    const top =
      high?.type === 'percent'
        ? high.value * 100
        : high?.type === 'term' && 'parts' in high.term
          ? high.term.parts[0]?.count
          : 0;
    const isLinked = link?.type === 'word' && (link.key === 'to' || link.key === 'or');
    if (low.type !== 'amount' || !low.isBare || !high || !isLinked || low.value >= (top ?? 0)) continue;
    const [span, unit] = [spanOf(low, high), reading.slice(high).replace(/^[\d.,]+/, '')];
    const corrections = [reading.slice(low) + unit, reading.slice(high)].map((end) => reading.rewrite(span, end));
    return {
      code: 'ambiguous',
      message: 'That is a range. Give one value, or compare the two ends with vs.',
      span,
      corrections,
    };
  }
  return undefined;
};

const OF_A_RATE = new Set('rate r i apr apy aer yield'.split(' '));

const rateWithNoSign: Finder = (typed) => {
  const { amounts, reading } = typed;
  const number = amounts.find((each) => {
    const label = keyBefore(typed, each);
    return each.isBare && (OF_A_RATE.has(label) ? each.value <= 100 : label === 'at' && each.value <= 40);
  });
  if (!number || has(typed, 'percent')) return undefined;
  const guesses = [...(number.value < 1 ? [exactDigits(number.value, 2)] : []), exactDigits(number.value)];
  const message = `Is ${reading.quote(number)} a percentage? Add a % sign.`;
  const corrections = guesses.map((guess) => reading.rewrite(number, `${guess}%`));
  return { code: 'ambiguous', message, span: number, corrections, field: 'rate' };
};

const OF_A_TERM = new Set('term n t tenure time period periods duration'.split(' '));
const LONGEST_BARE_TERM = 3_650;

/** A number that is labelled as the term, or stands last where a term would. */
const termWithNoUnit: Finder = (typed) => {
  const { items, amounts, reading } = typed;
  const last = items.findLast(({ type }) => type !== 'word');
  const number =
    amounts.find((each) => OF_A_TERM.has(keyBefore(typed, each))) ?? amounts.slice(1).find((each) => each === last);
  const isLast = has(typed, 'percent')
    ? (number?.value ?? 0) < Math.min(481, (amounts[0]?.value ?? 0) / 2)
    : amounts.length > 2;
  if (!number?.isBare || !(isLast || OF_A_TERM.has(keyBefore(typed, number)))) return undefined;
  if (has(typed, 'term') || number.value <= 0 || number.value > LONGEST_BARE_TERM) return undefined;
  const count = reading.slice(number);
  const corrections = ['years', 'months', 'days'].map((unit) => reading.rewrite(number, `${count} ${unit}`));
  return {
    code: 'missing',
    message: `${count} what? Add years, months or days.`,
    span: number,
    corrections,
    field: 'term',
  };
};

const SUFFIXES = Object.entries({ k: 3, m: 6, bn: 9 });

/** In "10 to 12k" the k probably belongs to both, and in "800k to 1.2" the end has probably lost its m. */
const lostSuffix: Finder = (typed) => {
  const { items, reading } = typed;
  const [start, end, other] = typed.amounts;
  if (!start || !end || other || start.power > 0 === end.power > 0) return undefined;
  const [from, to] = [items.indexOf(start), items.indexOf(end)];
  const isPair = to === from + 1 || (to === from + 2 && keyBefore(typed, end) === 'to');
  if (!isPair || items[to + 1]?.type === 'frequency' || !['', 'from'].includes(keyBefore(typed, start)))
    return undefined;
  const [bare, suffixed] = start.power > 0 ? [end, start] : [start, end];
  const own: [string, number] = [/\s?\p{L}+$/u.exec(reading.slice(suffixed))?.[0] ?? '', suffixed.power];
  const ratio = (bare.value * 10 ** suffixed.power) / suffixed.value;
  const isTiny = bare.value > 0 && bare.value < Math.min(1_000, suffixed.value / 50);
  const fits = ([, power]: [string, number]): boolean =>
    bare === start
      ? power === suffixed.power && ratio <= 3 && ratio >= 0.05
      : isTiny && bare.value * 10 ** power > suffixed.value / 20;
  const [suffix] = [own, ...SUFFIXES].find(fits) ?? [];
  if (!suffix) return undefined;
  const digits = reading.slice(bare);
  const corrections = [
    reading.rewrite(bare, digits + suffix),
    reading.rewrite(
      spanOf(keyBefore(typed, start) ? (items[from - 1] ?? start) : start, end),
      `pv ${reading.slice(start)} fv ${reading.slice(end)}`,
      `Use ${digits}`,
    ),
  ];
  return { code: 'ambiguous', message: `Is that ${digits} or ${digits}${suffix}?`, span: bare, corrections };
};

/** "50 100" is one number only where spaces group digits, and so close a pair is more likely two. */
const twoNumbersOrOne: Finder = ({ amounts: [only, other], reading }) => {
  const [, first, second] = (only?.isBare && !other && /^(\d{1,3}) (\d{3})$/.exec(reading.slice(only))) || [];
  const ratio = Number(second) / Number(first);
  if (!only || !(ratio > 0.5 && ratio <= 3)) return undefined;
  const message = `Is ${reading.quote(only)} one number? If it is two, leave out the figure that you want to know.`;
  return { code: 'ambiguous', message, span: only, corrections: [reading.rewrite(only, `${first}${second}`)] };
};

const FINDERS = [lettersInDigits, misspelling, range, rateWithNoSign, termWithNoUnit, lostSuffix, twoNumbersOrOne];

export function findSlips(tokens: Token[], items: Item[], reading: Reading): Slip[] {
  const amounts = items.filter((item) => item.type === 'amount');
  return FINDERS.flatMap((find) => find({ tokens, items, amounts, reading }) ?? []);
}
