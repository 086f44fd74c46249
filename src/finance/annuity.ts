import type { Probe } from './newton.js';
import { balanceProbe, findRoots, onlyRoot, REACH_PER_PERIOD, type Roots } from './roots.js';

/**
 * A sum now, level payments and a sum at the end, signed as in a spreadsheet so that their present
 * values add up to zero. `x` is ln(1 + rate per period), and `periods` may be fractional.
 */
export interface Annuity {
  pv: number;
  payment: number;
  fv: number;
  periods: number;
  inAdvance: boolean;
}

/** What one unit each period is worth at the start. */
export function presentFactor(x: number, periods: number, inAdvance: boolean): number {
  if (x === 0) return periods;
  return inAdvance ? Math.expm1(-periods * x) / Math.expm1(-x) : -Math.expm1(-periods * x) / Math.expm1(x);
}

/** What one unit each period has grown to at the end. */
export function futureFactor(x: number, periods: number, inAdvance: boolean): number {
  return presentFactor(-x, periods, !inAdvance);
}

/** The payment that only offsets one period's growth on one unit. */
export function interestPerPayment(x: number, inAdvance: boolean): number {
  return inAdvance ? -Math.expm1(-x) : Math.expm1(x);
}

/** The number of periods, or undefined when no positive number fits. */
export function annuityPeriods(
  { pv, payment, fv, inAdvance }: Omit<Annuity, 'periods'>,
  x: number,
): number | undefined {
  const interest = interestPerPayment(x, inAdvance);
  const firstChange = payment + pv * interest;
  // A payment that equals the interest, but for rounding, never moves the balance.
  if (Math.abs(firstChange) <= 8 * Number.EPSILON * Math.abs(payment)) return undefined;
  const growth = (-(pv + fv) * interest) / firstChange;
  const log = growth > -0.5 ? Math.log1p(growth) : Math.log((payment - fv * interest) / firstChange);
  const periods = x === 0 ? -(pv + fv) / payment : log / x;
  return periods > 0 && Number.isFinite(periods) ? periods : undefined;
}

/** One flow at each end, and `periods` − 1 equal ones between, in closed form. */
function probeAnnuity(first: number, between: number, last: number, periods: number, x: number): Probe {
  // For a negative x, read the deal backwards in time so that nothing overflows.
  const near = x < 0 ? last : first;
  const size = Math.abs(x);
  const count = periods - 1;
  const oneLess = Math.expm1(-size);
  const allLess = Math.expm1(-size * count);
  const factor = size < 1 ? 1 + oneLess : Math.exp(-size);
  const allFactor = allLess > -0.5 ? 1 + allLess : Math.exp(-size * count);
  const middle = between * (size === 0 ? count : (factor * allLess) / oneLess);
  const middleTime = size * periods < 1e-6 || count === 0 ? periods / 2 : (count * allFactor) / allLess - 1 / oneLess;
  const far = (x < 0 ? first : last) * factor * allFactor;
  const direction = x < 0 ? -1 : 1;
  const middleIn = Math.max(middle, 0);
  const middleOut = middleIn - middle;
  const farIn = Math.max(far, 0);
  const farOut = farIn - far;
  return balanceProbe(
    Math.max(near, 0) + middleIn + farIn,
    direction * (middleIn * middleTime + farIn * periods),
    Math.max(-near, 0) + middleOut + farOut,
    direction * (middleOut * middleTime + farOut * periods),
  );
}

/**
 * Multiplying by 1 − e^(−x) folds any number of payments, whole or not, into four flows. It also
 * adds a root at zero, which is taken out again.
 */
function foldedRoots(first: number, between: number, last: number, periods: number): Roots {
  const roots = findRoots([0, 1, periods, periods + 1], [first, between - first, last - between, -last]);
  if (roots === 'too_tangled') return roots;
  const total = first + between * (periods - 1) + last;
  const estimate = total / ((between * (periods - 1) * periods) / 2 + last * periods);
  const kept = roots.filter((root) => root !== 0);
  const wasMerged = total === 0 || (Math.abs(estimate * periods) < 1e-6 && !kept.some((x) => Math.abs(x) < 1e-5));
  return wasMerged ? [...kept, total === 0 ? 0 : estimate].sort((a, b) => a - b) : kept;
}

export function annuityRoots({ pv, payment, fv, periods, inAdvance }: Annuity): Roots {
  const first = inAdvance ? pv + payment : pv;
  const last = inAdvance ? fv : fv + payment;
  if (payment === 0 || periods === 1) return findRoots([0, periods], [first, last]);
  if (periods > 1) {
    const changes = (first * payment < 0 ? 1 : 0) + (last * payment < 0 ? 1 : 0);
    if (changes === 0) return [];
    if (changes === 1 && first !== 0 && last !== 0) {
      return [onlyRoot((x) => probeAnnuity(first, payment, last, periods, x), first, REACH_PER_PERIOD, periods)];
    }
    // With nothing at one end, the payment next to it is the end.
    if (changes === 1 && periods >= 2) {
      return annuityRoots({
        pv: first === 0 ? payment : first,
        payment,
        fv: last === 0 ? 0 : last - payment,
        periods: periods - 1,
        inAdvance: false,
      });
    }
  }
  return foldedRoots(first, payment, last, periods);
}
