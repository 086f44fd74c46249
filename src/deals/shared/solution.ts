import type { Problem } from '../../report/problem.js';
import type { Figure, Report } from '../../report/report.js';
import type { Schedule } from '../../report/schedule.js';
import type { FlowsDigest } from '../flows/digest.js';

export type Side = 'borrower' | 'investor';

export type Findings = Omit<Report, 'ok' | 'sure' | 'question' | 'alternatives' | 'options'>;

/** What a comparison needs to know of a deal. */
export interface Footing {
  /** After fees and tax, before inflation. Undefined when no single rate describes the deal. */
  force: number | undefined;
  side: Side | undefined;
  size: number | undefined;
  years: number | undefined;
  /** The regular payment, in words. */
  payment?: string;
  /** All that a borrower pays with fees, or that an investor gets back less fees and tax. */
  total?: number;
  /** A borrower's fees and interest up to a time in years. */
  costBy?: (years: number) => number;
}

export interface Solution {
  findings: Findings;
  footing: Footing;
  /** For cash flows, whose rows may be too many to carry: all that their report needs. */
  digest?: FlowsDigest | undefined;
  schedule: () => Schedule | Problem;
  /** The same deal with some slots changed, for a button. */
  others?: { label: string; change: Record<string, unknown> }[];
}

/** Figures for the values that are present. */
export function figuresOf(values: Record<string, string | undefined | false>): Figure[] {
  return Object.entries(values).flatMap(([label, value]) => (value ? [{ label, value }] : []));
}

/** The lines that are present. */
export function linesOf(...lines: (string | undefined | false)[]): string[] {
  return lines.flatMap((line) => (line ? [line] : []));
}

/** Words a solved rate from the person's side, where that is known. */
export function fromSide(rate: string, force: number, side: Side | undefined): string {
  if (!side || force < 0) return rate;
  return `You ${side === 'borrower' ? 'pay' : 'earn'} ${rate}`;
}
