import { isolateRoots, rootBounds, type Series } from './isolate.js';
import { type Probe, rootInBracket } from './newton.js';
import { spend } from './work.js';

/** Every x = ln(1 + r) per unit of time that makes the present value zero, ascending. */
export type Roots = number[] | 'too_tangled';

/** A Newton step this small, over the whole span, leaves an error near its square. */
const LAST_STEP = 1e-8;
const ROUNDING = 2 * Number.EPSILON;

/** Sorts by time, adds up flows that fall together, and drops those that cancel. */
export function netFlows(times: readonly number[], amounts: readonly number[]): Series {
  spend(20 * times.length);
  let isClean = true;
  for (let i = 0; i < times.length && isClean; i += 1) {
    isClean = amounts[i] !== 0 && (i === 0 || (times[i] ?? 0) > (times[i - 1] ?? 0));
  }
  if (isClean) return { times, amounts };

  const order = times.map((_, i) => i).sort((a, b) => (times[a] ?? 0) - (times[b] ?? 0));
  const netTimes: number[] = [];
  const netAmounts: number[] = [];
  let net = 0;
  let gross = 0;
  order.forEach((index, position) => {
    const time = times[index] ?? 0;
    net += amounts[index] ?? 0;
    gross += Math.abs(amounts[index] ?? 0);
    if (times[order[position + 1] ?? -1] === time) return;
    if (Math.abs(net) > ROUNDING * gross) {
      netTimes.push(time);
      netAmounts.push(net);
    }
    net = 0;
    gross = 0;
  });
  return { times: netTimes, amounts: netAmounts };
}

export function countSignChanges(amounts: readonly number[]): number {
  let changes = 0;
  let previous = 0;
  for (let i = 0; i < amounts.length; i += 1) {
    const amount = amounts[i] ?? 0;
    if (amount === 0) continue;
    if (previous !== 0 && amount < 0 !== previous < 0) changes += 1;
    previous = amount;
  }
  return changes;
}

/** Laguerre's rule: running sums from either end bound the roots on that side of zero. */
function runningSumsAllowOneRoot(amounts: readonly number[]): boolean {
  let forward = 0;
  let backward = 0;
  let changes = 0;
  let gross = 0;
  for (let i = 0; i < amounts.length; i += 1) {
    const nextForward = forward + (amounts[i] ?? 0);
    const nextBackward = backward + (amounts[amounts.length - 1 - i] ?? 0);
    gross += Math.abs(amounts[i] ?? 0);
    if (Math.min(Math.abs(nextForward), Math.abs(nextBackward)) < 1e-12 * gross) return false;
    if (nextForward * forward < 0) changes += 1;
    if (nextBackward * backward < 0) changes += 1;
    forward = nextForward;
    backward = nextBackward;
  }
  return changes === 1;
}

/**
 * Newton on ln(money in ÷ money out), which is nearly straight where the present value is steep.
 * `lateIn` and `lateOut` are those sums with each flow weighted by its time.
 */
export function balanceProbe(moneyIn: number, lateIn: number, moneyOut: number, lateOut: number): Probe {
  const value = Math.log(moneyIn / moneyOut);
  return { value, step: value / (lateIn / moneyIn - lateOut / moneyOut) };
}

function probeAnyTimes({ times, amounts }: Series, x: number): Probe {
  spend(times.length);
  // Discounting from the end with the heaviest weight keeps every factor at or below 1.
  const origin = (x < 0 ? times[times.length - 1] : times[0]) ?? 0;
  let moneyIn = 0;
  let lateIn = 0;
  let moneyOut = 0;
  let lateOut = 0;
  for (let i = 0; i < times.length; i += 1) {
    const time = (times[i] ?? 0) - origin;
    const worth = x === 0 ? (amounts[i] ?? 0) : (amounts[i] ?? 0) * Math.exp(-x * time);
    if (worth > 0) {
      moneyIn += worth;
      lateIn += worth * time;
    } else {
      moneyOut -= worth;
      lateOut -= worth * time;
    }
  }
  return balanceProbe(moneyIn, lateIn, moneyOut, lateOut);
}

/** Evenly spaced flows need one exponential, not one each. */
function probeEvenTimes(amounts: readonly number[], x: number): Probe {
  spend(amounts.length);
  const factor = Math.exp(-Math.abs(x));
  const last = amounts.length - 1;
  let discount = 1;
  let moneyIn = 0;
  let lateIn = 0;
  let moneyOut = 0;
  let lateOut = 0;
  for (let i = 0; i <= last; i += 1) {
    const worth = (amounts[x < 0 ? last - i : i] ?? 0) * discount;
    if (worth > 0) {
      moneyIn += worth;
      lateIn += worth * i;
    } else {
      moneyOut -= worth;
      lateOut -= worth * i;
    }
    discount *= factor;
  }
  return x < 0 ? balanceProbe(moneyIn, -lateIn, moneyOut, -lateOut) : balanceProbe(moneyIn, lateIn, moneyOut, lateOut);
}

/** The one root of a series whose first and last flows differ in sign; it lies within ±reach. */
export function onlyRoot(probe: (x: number) => Probe, first: number, reach: number, span: number): number {
  const atZero = probe(0);
  if (Math.abs(atZero.value) <= 4 * ROUNDING) return 0;
  // As x grows the first flow outweighs the rest, so its sign says which way the root lies.
  const far = atZero.value < 0 === first < 0 ? -reach : reach;
  const start = atZero.step / far > 0 && atZero.step / far < 1 ? atZero.step : far / 2;
  return atZero.value < 0
    ? rootInBracket(probe, 0, far, start, LAST_STEP / span)
    : rootInBracket(probe, far, 0, start, LAST_STEP / span);
}

/** No ratio of two doubles exceeds e^1500, so no root per period lies beyond this. */
export const REACH_PER_PERIOD = 1500;

/** Every rate of flows at any times, in any order. */
export function findRoots(times: readonly number[], amounts: readonly number[]): Roots {
  const series = netFlows(times, amounts);
  const changes = countSignChanges(series.amounts);
  if (changes === 0) return [];
  if (changes > 1 && !runningSumsAllowOneRoot(series.amounts)) return isolateRoots(series);
  const [low, high] = rootBounds(series);
  const span = (series.times[series.times.length - 1] ?? 0) - (series.times[0] ?? 0);
  return [onlyRoot((x) => probeAnyTimes(series, x), series.amounts[0] ?? 0, Math.max(-low, high), span)];
}

/** Every rate of flows one period apart. */
export function findPeriodicRoots(amounts: readonly number[]): Roots {
  const first = amounts[0] ?? 0;
  // Repeated multiplication gathers rounding, so long series take an exponential each.
  const isEveryday = first !== 0 && amounts[amounts.length - 1] !== 0 && amounts.length <= 1_000;
  if (isEveryday && countSignChanges(amounts) === 1) {
    return [onlyRoot((x) => probeEvenTimes(amounts, x), first, REACH_PER_PERIOD, amounts.length)];
  }
  return findRoots(
    amounts.map((_, period) => period),
    amounts,
  );
}

/** The rate to lead with: the non-negative one nearest zero, else the negative one. One past `absurd` comes last. */
export function leadingRoot(ascending: Readonly<Roots>, absurd = Number.POSITIVE_INFINITY): number | undefined {
  if (ascending === 'too_tangled') return undefined;
  return (
    ascending.find((root) => root >= 0 && root <= absurd) ?? ascending.findLast((root) => root < 0) ?? ascending[0]
  );
}

/** Where a function that changes sign once between `low` and `high` is zero. */
export function crossing(valueAt: (x: number) => number, low: number, high: number): number | undefined {
  const startsAbove = valueAt(low) > 0;
  if (valueAt(high) > 0 === startsAbove) return undefined;
  let [left, right] = [low, high];
  for (let step = 0; step < 100 && right - left > Number.EPSILON * Math.abs(right); step += 1) {
    const middle = (left + right) / 2;
    if (valueAt(middle) > 0 === startsAbove) left = middle;
    else right = middle;
  }
  return (left + right) / 2;
}

export function presentValue({ times, amounts }: Series, force: number): number {
  let sum = 0;
  for (let i = 0; i < times.length; i += 1) {
    const amount = amounts[i] ?? 0;
    if (amount !== 0) sum += amount * Math.exp(-force * (times[i] ?? 0));
  }
  return sum;
}
