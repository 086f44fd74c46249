import { rootInBracket } from './newton.js';
import { spend } from './work.js';

/**
 * Finds every root of f(x) = Σ cᵢ·e^(−x·tᵢ), however often the flows change sign.
 *
 * The range of x is halved until a Taylor bound proves that some derivative of f keeps one sign on
 * each piece. Rolle's theorem then works back down: the zeros of each derivative cut the piece into
 * stretches where the one below is monotone. Each step is one pass over the flows, and the number
 * of steps hardly grows with their count.
 */

export interface Series {
  times: readonly number[];
  amounts: readonly number[];
}

const TAYLOR_TERMS = 14;
const HIGHEST_DERIVATIVE = 9;
/** Flows visited before giving up. Counting work, not time, gives every machine the same answer. */
const WORK_BUDGET = 24_000_000;
const LEAST_PASS_COST = 400;
/** A stretch this wide where f is lost in rounding could hide several roots. */
const WIDEST_BLUR = 1e-3;

const FACTORIALS: number[] = [1];
for (let k = 1; k <= TAYLOR_TERMS; k += 1) FACTORIALS.push(k * (FACTORIALS[k - 1] ?? 1));

interface Search {
  series: Series;
  span: number;
  work: number;
}

/** A point where a stretch ends; `order` is the derivative that is zero there, 0 at a piece's edge. */
interface Knot {
  x: number;
  order: number;
}

/** Beyond these, the first or the last flow outweighs all the others together. */
export function rootBounds({ times, amounts }: Series): [number, number] {
  let gross = 0;
  for (let i = 0; i < amounts.length; i += 1) gross += Math.abs(amounts[i] ?? 0);
  const reach = (end: number, neighbour: number): number =>
    (1 + Math.log(gross / Math.abs(amounts[end] ?? 1))) / Math.abs((times[neighbour] ?? 1) - (times[end] ?? 0));
  return [-reach(times.length - 1, times.length - 2), reach(0, 1)];
}

function beginPass(search: Search, x: number, cost: number): number {
  const { times } = search.series;
  search.work += cost * Math.max(times.length, LEAST_PASS_COST);
  return (x < 0 ? times[times.length - 1] : times[0]) ?? 0;
}

/** The time around which the discounted flows gather; expanding about it keeps the series short. */
function centreOfWeight(search: Search, x: number): number {
  const { times, amounts } = search.series;
  const origin = beginPass(search, x, 1);
  let weight = 0;
  let moment = 0;
  for (let i = 0; i < times.length; i += 1) {
    const time = (times[i] ?? 0) - origin;
    if (x * time > 100) continue;
    const size = Math.abs(amounts[i] ?? 0) * Math.exp(-x * time);
    weight += size;
    moment += size * time;
  }
  return origin + moment / weight;
}

/** The lowest derivative of e^(x·centre)·f(x) that provably has no zero on the piece, if any. */
function signKeepingOrder(search: Search, low: number, high: number, centre: number): number | undefined {
  const { times, amounts } = search.series;
  const middle = (low + high) / 2;
  const half = (high - low) / 2;
  const origin = beginPass(search, middle, 3);
  const moments = new Float64Array(TAYLOR_TERMS);
  let gross = 0;
  let remainder = 0;
  for (let i = 0; i < times.length; i += 1) {
    const exponent = -middle * ((times[i] ?? 0) - origin);
    const offset = half * (centre - (times[i] ?? 0));
    if (exponent + Math.abs(offset) < -350) continue;
    let term = (amounts[i] ?? 0) * Math.exp(exponent);
    let power = 1;
    gross += Math.abs(term);
    for (let k = 0; k < TAYLOR_TERMS; k += 1) {
      moments[k] = (moments[k] ?? 0) + term;
      term *= offset;
      power *= offset;
    }
    remainder += Math.abs((amounts[i] ?? 0) * power) * Math.exp(exponent + Math.abs(offset));
  }
  // A high derivative costs many passes, so it is used only once halving has nothing more to give.
  const hasConverged = remainder / (FACTORIALS[TAYLOR_TERMS] ?? 1) < 1e-11 * gross;
  for (let order = 0; order <= (hasConverged ? HIGHEST_DERIVATIVE : 1); order += 1) {
    let swing = remainder / (FACTORIALS[TAYLOR_TERMS - order] ?? 1) + 1e-13 * gross;
    for (let k = 1; order + k < TAYLOR_TERMS; k += 1) swing += Math.abs(moments[order + k] ?? 0) / (FACTORIALS[k] ?? 1);
    if (Math.abs(moments[order] ?? 0) > swing) return order;
  }
  return undefined;
}

/** A derivative of e^(x·centre)·f(x), up to a positive factor. Within rounding of zero, `sign` is 0. */
function derivativeAt(
  search: Search,
  x: number,
  order: number,
  centre: number,
): { value: number; step: number; sign: number } {
  const { times, amounts } = search.series;
  const origin = beginPass(search, x, 1);
  let value = 0;
  let lost = 0;
  let slope = 0;
  let rounding = 0;
  for (let i = 0; i < times.length; i += 1) {
    const exponent = x * ((times[i] ?? 0) - origin);
    if (exponent > 350) continue;
    const offset = centre - (times[i] ?? 0);
    let term = (amounts[i] ?? 0) * Math.exp(-exponent);
    for (let k = 0; k < order; k += 1) term *= offset;
    const sum = value + term;
    lost += Math.abs(value) >= Math.abs(term) ? value - sum + term : term - sum + value;
    value = sum;
    slope += term * offset;
    rounding += Math.abs(term) * (2 + order + exponent);
  }
  value += lost;
  return { value, step: -value / slope, sign: Math.abs(value) <= Number.EPSILON * rounding ? 0 : Math.sign(value) };
}

function crossing(search: Search, order: number, centre: number, from: number, to: number, fromSign: number): number {
  // Past the budget the whole search is discarded, so there is no point in refining.
  if (search.work > WORK_BUDGET) return (from + to) / 2;
  const [negative, positive] = fromSign < 0 ? [from, to] : [to, from];
  const tolerance = 1e-11 / search.span + 1e-14 * Math.min(Math.abs(from), Math.abs(to));
  return rootInBracket((x) => derivativeAt(search, x, order, centre), negative, positive, (from + to) / 2, tolerance);
}

/** The piece's edges, and between them the zeros of each derivative from `order` − 1 down to 1. */
function knotsOf(search: Search, low: number, high: number, order: number, centre: number): Knot[] {
  let knots: Knot[] = [
    { x: low, order: 0 },
    { x: high, order: 0 },
  ];
  for (let level = order - 1; level >= 1; level -= 1) {
    const signs = knots.map((knot) => derivativeAt(search, knot.x, level, centre).sign);
    knots = knots.flatMap((knot, i, all): Knot[] => {
      const next = all[i + 1];
      const sign = signs[i] ?? 0;
      const kept = knot.order === 0 || sign === 0 ? [knot] : [];
      if (!next || sign * (signs[i + 1] ?? 0) >= 0) return kept;
      return [...kept, { x: crossing(search, level, centre, knot.x, next.x, sign), order: level }];
    });
  }
  return knots;
}

/** Of neighbouring knots where f is zero within rounding, the one that pins the root best. */
function sharpest(zeros: Knot[]): number {
  if (zeros.some((knot) => knot.x === 0)) return 0;
  return zeros.reduce((best, knot) => (knot.order > best.order ? knot : best)).x;
}

export function isolateRoots(series: Series): number[] | 'too_tangled' {
  const search: Search = { series, span: (series.times.at(-1) ?? 0) - (series.times[0] ?? 0), work: 0 };
  const [lowest, highest] = rootBounds(series);
  const pieces: [number, number][] = [
    [0, highest],
    [lowest, 0],
  ];
  const roots: number[] = [];
  let zeros: Knot[] = [];
  let previous = { x: lowest, sign: Math.sign(series.amounts.at(-1) ?? 0) };

  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    spend(TAYLOR_TERMS * series.times.length);
    if (search.work > WORK_BUDGET) return 'too_tangled';
    const [low, high] = piece;
    const centre = centreOfWeight(search, (low + high) / 2);
    const order = signKeepingOrder(search, low, high, centre);
    if (order === undefined) {
      if ((high - low) * search.span < 1e-9) return 'too_tangled';
      const cut = splitPoint(low, high, search.span);
      pieces.push([cut, high], [low, cut]);
      continue;
    }
    for (const knot of knotsOf(search, low, high, order, centre).slice(1)) {
      const { sign } = derivativeAt(search, knot.x, 0, centre);
      if (sign === 0) {
        zeros.push(knot);
      } else if (zeros.length > 0) {
        if (((zeros.at(-1)?.x ?? 0) - (zeros[0]?.x ?? 0)) * search.span > WIDEST_BLUR) return 'too_tangled';
        roots.push(sharpest(zeros));
        zeros = [];
      } else if (sign !== previous.sign) {
        roots.push(crossing(search, 0, centre, previous.x, knot.x, previous.sign));
      }
      previous = { x: knot.x, sign };
    }
  }
  return search.work > WORK_BUDGET ? 'too_tangled' : roots;
}

/** Pieces can be wider the further they are from zero, so halve on a logarithmic scale. */
function splitPoint(low: number, high: number, span: number): number {
  return Math.sinh((Math.asinh(low * span) + Math.asinh(high * span)) / 2) / span;
}
