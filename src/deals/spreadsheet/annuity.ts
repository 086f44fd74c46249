import type { Annuity } from '../../finance/annuity.js';
import type { Series } from '../../finance/isolate.js';
import { wholePeriods } from '../../finance/timeline.js';
import { spend } from '../../finance/work.js';
import { LIMITS } from '../../limits.js';
import type { Formatter } from '../../report/format.js';
import { type Problem, problem } from '../../report/problem.js';
import type { Figure } from '../../report/report.js';
import { tooManyFlows } from '../flows/solve.js';
import { figuresOf } from '../shared/solution.js';
import { amountProblem } from '../slots/check.js';

/** What RATE, PMT, PV, FV and NPER share: one equation, with a spreadsheet's signs. */

export function annuityProblem({ periods, payment, pv, fv }: Annuity): Problem | undefined {
  if (periods < 1e-6) return problem('out_of_range', 'The number of periods must be more than 0.', { field: 'flows' });
  return periods > LIMITS.flows ? tooManyFlows() : amountProblem('flows', Math.max(...[payment, pv, fv].map(Math.abs)));
}

/** The formula's flows, for the totals and the chart. A fractional term ends in a part payment. */
export function annuityFlows({ periods, payment, pv, fv, inAdvance }: Annuity): Series {
  const count = wholePeriods(periods);
  spend(20 * count);
  const times = Array.from({ length: count + 1 }, (_, i) => Math.min(i, periods));
  const amounts = times.map((_, i) => {
    const number = inAdvance ? i : i - 1;
    const paid = number < 0 || number >= count ? 0 : payment * Math.min(1, periods - number);
    return paid + (i === 0 ? pv : 0) + (i === count ? fv : 0);
  });
  return { times, amounts };
}

export function annuityInputs({ periods, payment, pv, fv, inAdvance }: Annuity, format: Formatter): Figure[] {
  return figuresOf({
    nper: format.plain(periods),
    pmt: format.money(payment),
    pv: format.money(pv),
    fv: format.money(fv),
    type: inAdvance ? '1' : '0',
  });
}

export function annuityEquation({ periods, payment, pv, fv, inAdvance }: Annuity, format: Formatter): string {
  const n = format.plain(periods);
  const term = (amount: number): string => `${amount < 0 ? '−' : '+'} ${format.plain(Math.abs(amount))}`;
  return `0 = ${format.plain(pv)} ${term(payment)} × (1 − (1 + r)^−${n}) ÷ r${inAdvance ? ' × (1 + r)' : ''}${fv === 0 ? '' : ` ${term(fv)} ÷ (1 + r)^${n}`}`;
}
