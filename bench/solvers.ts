import * as formulajs from '@formulajs/formulajs';
import * as financial from 'financial';
import * as nodeIrr from 'node-irr';
import { annuityRoots } from '../src/finance/annuity.js';
import { findPeriodicRoots, findRoots, leadingRoot, type Roots } from '../src/finance/roots.js';

export interface RateDeal {
  periods: number;
  payment: number;
  pv: number;
  rate: number;
}

export interface FlowsDeal {
  amounts: number[];
  dates: Date[];
  /** The same flows in the shape that node-irr takes. */
  rows: { amount: number; date: Date }[];
  rate: number;
}

export type Solvers<Deal> = Record<string, (deal: Deal) => unknown>;

export const OURS = 'impliedrate';
const YEAR_MS = 365 * 86_400_000;

function leadRate(roots: Roots): number | undefined {
  const root = leadingRoot(roots);
  return root === undefined ? undefined : Math.expm1(root);
}

export const RATE: Solvers<RateDeal> = {
  [OURS]: ({ periods, payment, pv }) => leadRate(annuityRoots({ periods, payment, pv, fv: 0, inAdvance: false })),
  '@formulajs/formulajs': ({ periods, payment, pv }) => formulajs.RATE(periods, payment, pv, 0, 0),
  financial: ({ periods, payment, pv }) => financial.rate(periods, payment, pv, 0),
};

export const IRR: Solvers<FlowsDeal> = {
  [OURS]: ({ amounts }) => leadRate(findPeriodicRoots(amounts)),
  '@formulajs/formulajs': ({ amounts }) => formulajs.IRR(amounts),
  financial: ({ amounts }) => financial.irr(amounts),
  'node-irr': ({ amounts }) => nodeIrr.irr(amounts),
};

export const XIRR: Solvers<FlowsDeal> = {
  [OURS]: ({ amounts, dates }) =>
    leadRate(
      findRoots(
        dates.map((date) => date.getTime() / YEAR_MS),
        amounts,
      ),
    ),
  '@formulajs/formulajs': ({ amounts, dates }) => formulajs.XIRR(amounts, dates),
  'node-irr': ({ rows }) => nodeIrr.convertRate(nodeIrr.xirr(rows).rate, 'year'),
};

export function loanAt(rate: number, periods: number, pv: number): RateDeal {
  return { periods, pv, payment: (-pv * rate) / (1 - (1 + rate) ** -periods), rate };
}

/** Receipts at the given gaps in days (or a year apart), and the stake that makes `rate` their return. */
export function flowsAt(rate: number, receipts: number[], gapDays: () => number = () => 365): FlowsDeal {
  let day = 0;
  const days = receipts.map(() => {
    day += gapDays();
    return day;
  });
  const stake = receipts.reduce((sum, receipt, i) => sum + receipt / (1 + rate) ** ((days[i] ?? 0) / 365), 0);
  const amounts = [-stake, ...receipts];
  const dates = [0, ...days].map((each) => new Date(Date.UTC(2015, 0, 1 + each)));
  return { amounts, dates, rows: dates.map((date, i) => ({ date, amount: amounts[i] ?? 0 })), rate };
}
