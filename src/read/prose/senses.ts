import { FREQUENCIES, type StatedRate } from '../../deals/shared/rate.js';
import { compoundingOfTerm, TERM_UNITS, type TermUnit, termOfPeriods } from '../../deals/shared/term.js';
import type { TypeName } from '../../deals/slots/slot.js';
import { isoDate } from '../../finance/calendar.js';
import { intervalOf, type Spacing } from '../../finance/compounding.js';
import { PERIODS } from '../values/units.js';
import { type Of, signedValue, type Value } from '../values/value.js';
import { isYear, type Sentence } from './sentence.js';

/** One way in which a value can be meant: 6 as 6%, as 6 years, or as an age. */
export interface Sense {
  /** Empty for a value that is just what it looks like. */
  name: string;
  /** The types of slot that it can go into. */
  types: TypeName[];
  /** What the slot gets. Undefined if the value cannot be meant so. */
  held(value: Value, sentence: Sentence): unknown;
  /** It is one of several values that make up what the slot holds. */
  isPart?: true;
}

const PERCENTS: TypeName[] = ['percent', 'yearly percent'];

function bare(value: Value, most: number): number | undefined {
  return value.type === 'amount' && value.isBare && value.value <= most ? value.value : undefined;
}

function whole(value: Value, most: number): number | undefined {
  const number = value.type === 'multiple' ? value.value : bare(value, most);
  return number && Number.isInteger(number) && !('per' in value) ? number : undefined;
}

function onePart(value: Value): { count: number; unit: TermUnit } | undefined {
  return value.type === 'term' && 'parts' in value.term && value.term.parts.length === 1
    ? value.term.parts[0]
    : undefined;
}

/** How often an amount comes. In "500 month", the amount looks like a term. */
export function spacingOf(value: Value): Spacing | undefined {
  return value.type === 'amount' ? value.per : value.type === 'term' ? compoundingOfTerm(value.term) : undefined;
}

function yearly(value: Value): number | undefined {
  return value.type === 'percent' && (value.per ?? 'annually') === 'annually' ? signedValue(value) : undefined;
}

function rateOf(value: Value, fraction: number | undefined, isEffective = false): StatedRate | undefined {
  const per = ('per' in value && value.per) || 'annually';
  const period = FREQUENCIES.find((each) => each === per);
  if (fraction === undefined || !period || (isEffective && period !== 'annually')) return undefined;
  const isSaidEffective = isEffective || (value.type === 'percent' && value.isEffective);
  return { value: fraction, basis: period !== 'annually' ? period : isSaidEffective ? 'effective' : 'nominal' };
}

function signed(value: Value): number | undefined {
  return value.type === 'percent' ? signedValue(value) : undefined;
}

function falling(value: Value): number | undefined {
  return value.type === 'percent' && !value.sign && value.value > 0 ? -value.value : undefined;
}

function hundredths(value: Value, most: number): number | undefined {
  const number = bare(value, most);
  return number === undefined ? undefined : Number((number / 100).toPrecision(15));
}

function plus(one: number, change: number | undefined): number | undefined {
  return change === undefined ? undefined : one + change;
}

function mentions({ items }: Sentence, unit: TermUnit): boolean {
  return items.some((item) =>
    item.type === 'word'
      ? PERIODS.get(item.key)?.unit === unit
      : (item.type === 'frequency' || item.type === 'compounding') &&
        item.value !== 'continuously' &&
        intervalOf(item.value).unit === unit,
  );
}

/** As on a form: "n = 5, unit = years". */
function statedUnit({ items, keys }: Sentence): TermUnit | undefined {
  const at = keys.indexOf('unit');
  const word = at < 0 ? undefined : items[keys[at + 1] === ':' ? at + 2 : at + 1];
  return word?.type === 'word' ? PERIODS.get(word.key)?.unit : undefined;
}

/** A number with no unit, as a length of time. Units other than years and months have to be mentioned. */
function lengthIn(unit: TermUnit): Sense['held'] {
  return (value, sentence) => {
    const count = 'per' in value ? undefined : value.type === 'multiple' ? whole(value, 600) : bare(value, 600);
    const isLikely = count && (unit === 'year' ? count <= 100 : unit === 'month' || mentions(sentence, unit));
    return isLikely && (statedUnit(sentence) ?? unit) === unit ? { parts: [{ count, unit }] } : undefined;
  };
}

/** A place in time: a date, a year, an age, or so long from the start. */
export type Moment = Of<'date' | 'amount' | 'term'>;

function moment(value: Value): Moment | undefined {
  const isNumber = value.type === 'amount' && !value.per && (isYear(value) || bare(value, 110) !== undefined);
  return value.type === 'date' || value.type === 'term' || isNumber ? value : undefined;
}

function flow(sign: number): Sense['held'] {
  return (value) => (value.type === 'amount' && (sign < 0 || value.sign !== '-') ? sign * value.value : undefined);
}

const term: Sense['held'] = (value) => (value.type === 'term' ? value.term : undefined);
const amount: Sense['held'] = (value) =>
  value.type === 'amount' || (value.type === 'multiple' && value.leads) ? value.value : undefined;
const spacing: Sense['held'] = (value) =>
  value.type === 'frequency' || value.type === 'compounding' ? value.value : undefined;

export const SENSES: Sense[] = [
  { name: '', types: ['amount', 'gain'], held: amount },
  {
    name: 'recurring',
    types: ['amount'],
    held: (value) => ((onePart(value)?.count ?? 0) >= 20 ? onePart(value)?.count : undefined),
  },
  {
    name: '',
    types: ['number'],
    held: (value) =>
      value.type === 'multiple'
        ? value.value
        : 'per' in value
          ? undefined
          : value.type === 'amount'
            ? value.value
            : undefined,
  },
  { name: '', types: [...PERCENTS, 'percentage points'], held: yearly },
  { name: 'falling', types: ['percent'], held: (value) => yearly(value) && falling(value) },
  { name: 'unsigned', types: [...PERCENTS, 'percentage points'], held: (value) => hundredths(value, 200) },
  {
    name: '',
    types: ['portion'],
    held: (value) =>
      value.type === 'amount' ? { amount: value.value } : value.type === 'percent' ? { share: value.value } : undefined,
  },
  { name: '', types: ['multiple'], held: (value) => (value.type === 'multiple' ? value.value : bare(value, 100)) },
  { name: 'rise', types: ['multiple'], held: (value) => ('per' in value ? undefined : plus(1, signed(value))) },
  { name: 'fall', types: ['multiple'], held: (value) => ('per' in value ? undefined : plus(1, falling(value))) },
  { name: '', types: ['rate'], held: (value) => rateOf(value, signed(value)) },
  { name: 'effective', types: ['rate'], held: (value) => rateOf(value, signed(value), true) },
  { name: 'falling', types: ['rate'], held: (value) => rateOf(value, falling(value)) },
  { name: 'unsigned', types: ['rate'], held: (value) => rateOf(value, hundredths(value, 60)) },
  { name: 'unsigned-effective', types: ['rate'], held: (value) => rateOf(value, hundredths(value, 60), true) },
  { name: 'fraction', types: ['rate'], held: (value) => rateOf(value, bare(value, 0.6) || undefined) },
  {
    name: 'period',
    types: ['rate'],
    isPart: true,
    held: (value) =>
      FREQUENCIES.find((each) => value.type === 'frequency' && each === value.value && each !== 'annually'),
  },
  { name: '', types: ['term'], held: term },
  ...TERM_UNITS.map((unit): Sense => ({ name: `${unit}s`, types: ['term'], held: lengthIn(unit) })),
  {
    name: 'one',
    types: ['term'],
    held: (value) => (value.type === 'frequency' ? termOfPeriods(1, value.value) : undefined),
  },
  { name: 'payments', types: ['term'], isPart: true, held: (value) => whole(value, 2_600) },
  { name: 'end', types: ['term'], isPart: true, held: moment },
  { name: '', types: ['count'], held: (value) => whole(value, 2_600) },
  { name: 'stretch', types: ['count'], isPart: true, held: term },
  {
    name: '',
    types: ['days'],
    held: (value) => {
      const part = onePart(value);
      return part?.unit === 'day' ? part.count : part?.unit === 'week' ? 7 * part.count : bare(value, 365);
    },
  },
  { name: '', types: ['date'], held: (value) => (value.type === 'date' ? isoDate(value.value) : undefined) },
  { name: '', types: ['spacing', 'compounding'], held: spacing },
  { name: '', types: ['choice'], held: (value) => (value.type === 'dayCount' ? value.value : undefined) },
  { name: 'next', types: ['changes'], isPart: true, held: (value) => rateOf(value, signed(value)) },
  { name: 'next-falling', types: ['changes'], isPart: true, held: (value) => rateOf(value, falling(value)) },
  {
    name: 'stretch',
    types: ['changes'],
    isPart: true,
    held: (value, sentence) => term(value, sentence) ?? lengthIn('year')(value, sentence),
  },
  { name: 'amount', types: ['runs'], isPart: true, held: amount },
  {
    name: 'length',
    types: ['runs'],
    isPart: true,
    held: (value, sentence) => whole(value, 600) ?? term(value, sentence),
  },
  { name: 'out', types: ['own'], isPart: true, held: flow(-1) },
  { name: 'in', types: ['own'], isPart: true, held: flow(1) },
  { name: 'when', types: ['own'], isPart: true, held: moment },
  { name: 'when-next', types: ['own'], isPart: true, held: moment },
  { name: 'for', types: ['own'], isPart: true, held: (value, sentence) => term(value, sentence) ?? whole(value, 600) },
];
