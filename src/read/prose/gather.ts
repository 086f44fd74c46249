import { type Term, termOfPeriods, termYears } from '../../deals/shared/term.js';
import type { TypeName } from '../../deals/slots/slot.js';
import { RATE, SPACING, TERM } from '../../deals/slots/types.js';
import { calendarDate, isoDate } from '../../finance/calendar.js';
import { timesAYear } from '../../finance/compounding.js';
import { snapToWhole } from '../../finance/timeline.js';
import type { Value } from '../values/value.js';
import type { Draft, Gatherer, Placed } from './draft.js';
import { isYear } from './sentence.js';
import { gatherTimedFlows } from './timed-flows.js';

function heldBy(parts: Placed[], sense: string): unknown[] {
  return parts.filter(({ role }) => role.sense?.name.startsWith(sense)).map(({ held }) => held);
}

function termOfYears(years: number): Term {
  const months = Number((12 * years).toPrecision(12));
  return months % 12 === 0 ? termOfPeriods(months / 12, 'annually') : termOfPeriods(months, 'monthly');
}

/** In their own unit, if they share one. */
function sumOf(terms: Term[]): Term {
  const parts = terms.flatMap((term) => ('parts' in term ? term.parts : []));
  const [unit, other] = new Set(parts.map((part) => part.unit));
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  return unit && !other ? { parts: [{ count, unit }] } : termOfYears(termYears({ parts }));
}

function scaleOf(value: Value): string {
  return value.type === 'date' ? 'date' : isYear(value) ? 'year' : 'age';
}

function placeOf(value: Value): number {
  return value.type === 'term' ? termYears(value.term) : 'value' in value ? Number(value.value) : 0;
}

/** The time between two dates, two years or two ages. A lone date or year has today at its other end. */
const termBetween: Gatherer = ({ slots, notes, today }, id, parts) => {
  const [scale, otherScale] = new Set(parts.map(({ value }) => scaleOf(value)));
  const ends = [...new Set(parts.map(({ value }) => placeOf(value)))];
  if (otherScale || id in slots) return false;
  if (ends.length === 1 && scale !== 'age') {
    const { year } = calendarDate(today);
    ends.push(scale === 'date' ? today : year);
    notes.push(scale === 'date' ? `Today is ${isoDate(today)} (UTC)` : `This year is ${year}`);
  }
  const [from, to, third] = ends.sort((a, b) => a - b);
  if (from === undefined || to === undefined || third !== undefined) return false;
  if (scale === 'age') slots[id] = termOfYears(to - from);
  else slots[id] = scale === 'date' ? { from: isoDate(from), to: isoDate(to) } : { fromYear: from, toYear: to };
  return true;
};

/** "after 40 payments" is a time. */
const timeOfPayments: Gatherer = ({ slots }, id, [part, other]) => {
  if (other || id in slots) return false;
  slots[id] = termOfPeriods(Number(part?.held), SPACING.schema.safeParse(slots.frequency).data ?? 'monthly');
  return true;
};

/** "a monthly rate of 2%". */
const periodOfRate: Gatherer = ({ slots }, id, parts) => {
  const [basis, other] = new Set(parts.map(({ held }) => held));
  const rate = RATE.schema.safeParse(slots[id]).data;
  if (!rate || other) return false;
  slots[id] = { ...rate, basis };
  return true;
};

/** Rates with no stretches last a year each. A stretch for the last rate too gives the whole term. */
const changesOfRate: Gatherer = ({ slots }, id, parts) => {
  const [rates, said] = [
    heldBy(parts, 'next'),
    heldBy(parts, 'stretch').flatMap((held) => TERM.schema.safeParse(held).data ?? []),
  ];
  const stretches = said.length > 0 ? said : [...rates, 'last'].map(() => termOfYears(1));
  const spare = stretches.length - rates.length;
  if (rates.length === 0 || spare < 0 || spare > 1) return false;
  slots[id] = rates.map((rate, i) => ({ after: stretches[i], rate }));
  if (spare > 0) slots.term ??= sumOf(stretches);
  return true;
};

/** How many payments a length is, whether it was said as a count or as a time. */
function paymentsIn(held: unknown, { frequency }: Draft['slots']): number {
  const term = TERM.schema.safeParse(held).data;
  return term
    ? snapToWhole(termYears(term) * timesAYear(SPACING.schema.safeParse(frequency).data ?? 'monthly'))
    : Number(held);
}

/** In "…, then 400 a month for 2 years", the two years are not the whole term. */
const lastRun: Gatherer = ({ slots }, id, [part, other]) => {
  if (other || id in slots) return false;
  slots[id] = paymentsIn(part?.held, slots);
  return true;
};

const runsOfPayments: Gatherer = ({ slots }, id, parts) => {
  const [amounts, lengths] = [heldBy(parts, 'amount'), heldBy(parts, 'length')];
  slots[id] = amounts.map((amount, i) => ({ count: paymentsIn(lengths[i] ?? 1, slots), amount }));
  return amounts.length === Math.max(lengths.length, 1);
};

export const GATHERERS: Partial<Record<TypeName, Gatherer>> = {
  term: (draft, id, parts) => (id === 'term' ? termBetween : timeOfPayments)(draft, id, parts),
  rate: periodOfRate,
  changes: changesOfRate,
  runs: runsOfPayments,
  count: lastRun,
  own: gatherTimedFlows,
};
