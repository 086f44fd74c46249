import { annuityRoots, futureFactor, presentFactor } from './annuity.js';
import type { Series } from './isolate.js';
import { findRoots, leadingRoot } from './roots.js';
import { spend } from './work.js';

/** Level payments, one in each of `count` periods from the time `from`. A fractional count ends in a part payment. */
export interface Run {
  amount: number;
  from: number;
  count: number;
  inAdvance: boolean;
}

export interface Lump {
  amount: number;
  at: number;
}

/** Money that moves one way. Time is in periods. */
export interface Payments {
  runs: Run[];
  lumps: Lump[];
}

/** From the time `from` until the next stretch, a balance grows by e^x each period. The first also reaches back. */
export interface Stretch {
  from: number;
  x: number;
}

const STEPS_FOR_A_RUN = 8;
const SAME_TIME = 1e-9;

export function wholePeriods(periods: number): number {
  return Math.max(1, Math.ceil(periods - SAME_TIME));
}

export function snapToWhole(periods: number): number {
  return Math.abs(periods - Math.round(periods)) < SAME_TIME && periods > 0.5 ? Math.round(periods) : periods;
}

// A chart works out a balance at each of its points, so what follows keeps to plain loops: flatMap is slow.
export function joined(...parts: Payments[]): Payments {
  return parts.reduce((all, { runs, lumps }) => ({ runs: all.runs.concat(runs), lumps: all.lumps.concat(lumps) }), {
    runs: [],
    lumps: [],
  });
}

export function lump(amount: number, at: number): Payments {
  return { runs: [], lumps: amount === 0 ? [] : [{ amount, at }] };
}

export function scaled({ runs, lumps }: Payments, factor: number): Payments {
  return {
    runs: runs.map((run) => ({ ...run, amount: run.amount * factor })),
    lumps: lumps.map((each) => ({ ...each, amount: each.amount * factor })),
  };
}

function cut(runs: Run[], from: number, to: number): Run[] {
  const kept: Run[] = [];
  for (const run of runs) {
    const start = Math.max(run.from, from);
    const isWhole = start === run.from && to >= run.from + run.count;
    const count = isWhole ? run.count : Math.min(run.from + run.count, to) - start;
    if (count > 0) kept.push(isWhole ? run : { amount: run.amount, inAdvance: run.inAdvance, from: start, count });
  }
  return kept;
}

/** The payments for the periods up to `at`, with any lump that falls then. */
export function upTo({ runs, lumps }: Payments, at: number): Payments {
  return {
    runs: cut(runs, Number.NEGATIVE_INFINITY, at),
    lumps: lumps.filter((each) => each.at <= at + SAME_TIME),
  };
}

export function laterThan({ runs, lumps }: Payments, at: number): Payments {
  return {
    runs: cut(runs, at, Number.POSITIVE_INFINITY),
    lumps: lumps.filter((each) => each.at > at + SAME_TIME),
  };
}

export function totalOf({ runs, lumps }: Payments): number {
  return runs.reduce((sum, run) => sum + run.amount * run.count, 0) + lumps.reduce((sum, each) => sum + each.amount, 0);
}

function spans(rates: Stretch[]): { x: number; from: number; to: number }[] {
  return rates.map(({ from, x }, i) => ({
    x,
    from: i === 0 ? Number.NEGATIVE_INFINITY : from,
    to: rates[i + 1]?.from ?? Number.POSITIVE_INFINITY,
  }));
}

/** ln of what one unit at `from` is worth at `to`, which may be the earlier. */
export function logGrowthBetween(rates: Stretch[], from: number, to: number): number {
  if (to < from) return -logGrowthBetween(rates, to, from);
  return spans(rates).reduce((sum, span) => {
    const length = Math.min(to, span.to) - Math.max(from, span.from);
    return length > 0 ? sum + span.x * length : sum;
  }, 0);
}

/** What payments are worth at a time, each level run in closed form. */
export function worthAt({ runs, lumps }: Payments, rates: Stretch[], at: number): number {
  spend((runs.length + lumps.length + 1) * rates.length * STEPS_FOR_A_RUN);
  const moved = (amount: number, from: number): number =>
    amount === 0 ? 0 : amount * Math.exp(logGrowthBetween(rates, from, at));
  let sum = lumps.reduce((total, each) => total + moved(each.amount, each.at), 0);
  for (const span of spans(rates)) {
    for (const { amount, from, count, inAdvance } of cut(runs, span.from, span.to)) {
      if (amount === 0) continue;
      // Working from the nearer end keeps a long run from overflowing.
      sum +=
        from + count <= at + SAME_TIME
          ? moved(amount * futureFactor(span.x, count, inAdvance), from + count)
          : moved(amount * presentFactor(span.x, count, inAdvance), from);
    }
  }
  return sum;
}

/** Every payment, in order of time, with those that fall together added up. */
export function flowsOf({ runs, lumps }: Payments): Series {
  spend(runs.reduce((steps, { count }) => steps + STEPS_FOR_A_RUN * count, 0));
  const all: Lump[] = [...lumps];
  for (const { amount, from, count, inAdvance } of runs) {
    for (let i = 0; i < wholePeriods(count); i += 1)
      all.push({ amount: amount * Math.min(1, count - i), at: from + (inAdvance ? i : Math.min(i + 1, count)) });
  }
  const times: number[] = [];
  const amounts: number[] = [];
  for (const { amount, at } of all.sort((a, b) => a.at - b.at)) {
    if (at - (times.at(-1) ?? Number.NEGATIVE_INFINITY) < SAME_TIME) amounts.push((amounts.pop() ?? 0) + amount);
    else {
      times.push(at);
      amounts.push(amount);
    }
  }
  return { times, amounts };
}

/** The one x per period at which signed payments, a sum at the start and one at `length` are worth nothing in all. */
export function rateOf(start: number, payments: Payments, end: number, length: number): number | undefined {
  const [run, second] = payments.runs;
  if (run && !second && payments.lumps.length === 0 && run.from === 0 && run.count === length) {
    const annuity = { pv: start, payment: run.amount, fv: end, periods: length, inAdvance: run.inAdvance };
    return leadingRoot(annuityRoots(annuity));
  }
  const { times, amounts } = flowsOf(joined(payments, lump(start, 0), lump(end, length)));
  return leadingRoot(findRoots(times, amounts));
}
