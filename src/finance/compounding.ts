export const PERIODS_PER_YEAR = {
  annually: 1,
  'semi-annually': 2,
  quarterly: 4,
  monthly: 12,
  fortnightly: 26,
  weekly: 52,
  daily: 365,
} as const;

export type Frequency = keyof typeof PERIODS_PER_YEAR;
export type Compounding = Frequency | 'continuously';

/** Fractions. A figure that overflows is Infinity; `periodic` is null when compounding is continuous. */
export interface RateForms {
  periodic: number | null;
  nominal: number;
  effective: number;
}

export function periodsPerYear(compounding: Compounding): number | null {
  return compounding === 'continuously' ? null : PERIODS_PER_YEAR[compounding];
}

/**
 * Rates travel as a force of interest, ln(1 + effective): it stays finite and exact where the
 * effective rate overflows or rounds to −100%.
 */
export function forceOfNominal(nominal: number, compounding: Compounding): number {
  const periods = periodsPerYear(compounding);
  return periods === null ? nominal : periods * Math.log1p(nominal / periods);
}

export function rateForms(force: number, compounding: Compounding): RateForms {
  const periods = periodsPerYear(compounding);
  const effective = Math.expm1(force);
  if (periods === null) return { periodic: null, nominal: force, effective };
  const periodic = Math.expm1(force / periods);
  return { periodic, nominal: periodic * periods, effective };
}

/** ln(end ÷ start), without losing digits when the two are close. */
export function logGrowth(start: number, end: number): number {
  const change = (end - start) / start;
  return Math.abs(change) < 0.5 ? Math.log1p(change) : Math.log(end / start);
}
