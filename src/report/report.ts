import type { Style } from './format.js';
import type { Suggestion } from './problem.js';

export type Unknown = 'rate' | 'pv' | 'fv' | 'term' | 'payment' | 'npv';

/** Fractions, unrounded. A figure that overflows is null. */
export interface RateValues {
  periodic: number | null;
  nominal: number | null;
  effective: number | null;
  simple?: number | null;
  afterFees?: number | null;
  afterTax?: number | null;
  real?: number | null;
}

/** The figure that the headline gives: `rate`, `pv`, `fv`, `term` (in years), `payment`, `interest` and so on. */
export interface Answer {
  name: string;
  value: number;
}

/** The unrounded figures of an answer. Amounts are unsigned, but for `npv`. */
export interface Values {
  solvedFor: Unknown;
  /** Its value is null if it overflows, as a rate's is. */
  answer?: { name: string; value: number | null };
  pv?: number;
  fv?: number;
  payment?: number;
  npv?: number;
  accruedInterest?: number;
  years?: number;
  periodsPerYear?: number | null;
  rate?: RateValues;
  otherRates?: RateValues[];
}

export interface Figure {
  label: string;
  value: string;
}

export interface Table {
  columns: string[];
  rows: string[][];
}

export interface Point {
  x: number;
  y: number;
}

export interface ChartSeries {
  name: string;
  shape: 'area' | 'line' | 'dashed' | 'bars';
  points: Point[];
  /** The value holds until the next point, as a running total does. */
  inSteps?: boolean;
}

/** What x measures: a count of `unit`s, days since 1970, a rate, or an index into `names`. */
export type ChartAxis =
  | { kind: 'time'; unit: string }
  | { kind: 'date' }
  | { kind: 'rate'; unit: string }
  | { kind: 'category'; names: string[] };

export interface Chart {
  title: string;
  subtitle: string;
  style: Style;
  x: ChartAxis;
  y: 'money' | 'rate';
  series: ChartSeries[];
  /** Points to call out, such as the two ends. */
  marks: (Point & { label: string })[];
  /** Keeps the y axis to this range when the series runs far outside what matters. */
  yRange?: [number, number];
}

/** An answer, ready for any surface to draw. */
export interface Report {
  ok: true;
  /** False when the words were read by a best guess. Every surface then says so, and shows the alternatives. */
  sure: boolean;
  headline: string;
  summary: string;
  figures: Figure[];
  table?: Table;
  inputs: Figure[];
  formula: string[];
  whatIf?: string;
  assumptions: string[];
  warnings: string[];
  /** Other ways to read the question, best first. */
  alternatives: Suggestion[];
  chart: Chart;
  values: Values;
  /** One answer for each deal in a comparison. */
  options?: Report[];
  /** The canonical text: asking it gives the same answer. */
  question: string;
}
