import { FREQUENCIES } from '../../deals/shared/rate.js';
import { termYears } from '../../deals/shared/term.js';
import { isoDate } from '../../finance/calendar.js';
import { PERIODS_PER_YEAR, timesAYear } from '../../finance/compounding.js';
import type { Rows, Value } from '../values/value.js';
import type { Draft, Gatherer, Placed } from './draft.js';

/** Cash flows in words: "invest 1000 now, get 300 in year 1 and 900 in year 3". */

/** A sentence that stands for more periods than this is better given as a list. */
const MOST_PERIODS = 1_200;

interface Flow {
  placed: Placed;
  when: Value[];
  lasts?: Value;
}

function isFlow({ role }: Placed): boolean {
  return role.sense?.name === 'in' || role.sense?.name === 'out';
}

function withTimes(parts: Placed[]): Flow[] | undefined {
  const flows = parts.filter(isFlow).map((placed): Flow => ({ placed, when: [] }));
  for (const { at, value, role } of parts.filter((part) => !isFlow(part))) {
    const [before, after] = [
      flows.findLast(({ placed }) => placed.at < at),
      flows.find(({ placed }) => placed.at > at),
    ];
    const isLength = role.sense?.name === 'for';
    const owner = isLength
      ? ([before, after].find((flow) => flow && 'per' in flow.placed.value) ?? before)
      : role.sense?.name === 'when'
        ? before
        : after;
    if (!owner || (isLength && owner.lasts)) return undefined;
    if (isLength) owner.lasts = value;
    else owner.when.push(value);
  }
  return flows;
}

function datedRows(flows: Flow[], { today, notes }: Draft): Rows | undefined {
  const days = flows.map(({ when: [date, other], lasts }) =>
    other || lasts ? undefined : !date ? today : date.type === 'date' ? date.value : undefined,
  );
  const dates = days.flatMap((day) => (day === undefined ? [] : isoDate(day)));
  if (flows.some(({ when }) => when.length === 0)) notes.push(`Today is ${isoDate(today)} (UTC)`);
  return dates.length === flows.length ? { amounts: flows.map(({ placed }) => Number(placed.held)), dates } : undefined;
}

/** In years. A flow with no time comes a period after the one before, or at the start if it is the first outlay. */
function timesOf({ placed, when, lasts }: Flow, previous: number | undefined, period: number): number[] {
  const step = 'per' in placed.value && placed.value.per ? 1 / timesAYear(placed.value.per) : period;
  const yearsOf = (value: Value): number =>
    value.type === 'term' ? termYears(value.term) : 'value' in value ? Number(value.value) * step : 0;
  const [from, to] = [when[0], when.at(-1)].map((value) => value && yearsOf(value));
  const first = from ?? (previous === undefined && Number(placed.held) < 0 && !lasts ? 0 : (previous ?? 0) + step);
  const length = Math.round(lasts ? yearsOf(lasts) / step : ((to ?? first) - first) / step + 1);
  return Array.from({ length: Math.min(length, MOST_PERIODS + 1) }, (_, i) => first + i * step);
}

function periodicRows(flows: Flow[], { slots }: Draft): Rows | undefined {
  const said = FREQUENCIES.find((each) => each === slots.frequency);
  const timed: { time: number; amount: number }[] = [];
  // The outlay comes first in time, wherever it was said.
  const outlay = flows.find(({ placed, when, lasts }) => Number(placed.held) < 0 && when.length === 0 && !lasts);
  for (const flow of outlay ? [outlay, ...flows.filter((other) => other !== outlay)] : flows) {
    const times = timesOf(flow, timed.at(-1)?.time, 1 / PERIODS_PER_YEAR[said ?? 'annually']);
    timed.push(...times.map((time) => ({ time, amount: Number(flow.placed.held) })));
  }
  const earliest = Math.min(...timed.map(({ time }) => time));
  const start = earliest > 1_800 ? earliest : 0;
  const isOn = (place: number): boolean =>
    Math.abs(place - Math.round(place)) < 1e-6 && place >= 0 && place <= MOST_PERIODS;
  const frequency = (said ? [said] : FREQUENCIES).find((each) =>
    timed.every(({ time }) => isOn((time - start) * PERIODS_PER_YEAR[each])),
  );
  if (!frequency) return undefined;
  const amounts: number[] = [];
  for (const { time, amount } of timed) {
    const place = Math.round((time - start) * PERIODS_PER_YEAR[frequency]);
    while (amounts.length <= place) amounts.push(0);
    amounts[place] = (amounts[place] ?? 0) + amount;
  }
  return { amounts, frequency: frequency === 'annually' ? said : frequency };
}

export const gatherTimedFlows: Gatherer = (draft, id, parts) => {
  const flows = withTimes(parts);
  const isDated = parts.some(({ value }) => value.type === 'date');
  const rows = flows?.length ? (isDated ? datedRows : periodicRows)(flows, draft) : undefined;
  if (!rows) return false;
  const { amounts, dates, frequency } = rows;
  Object.assign(draft.slots, { [id]: amounts }, dates && { dates }, frequency && { frequency });
  return true;
};
