import { LIMITS } from '../limits.js';
import { Formatter } from '../report/format.js';
import { isProblem, type Problem } from '../report/problem.js';
import { OPTION_NAMES } from '../report/schedule.js';
import { tooManyFlows } from './flows/solve.js';
import { kindOf } from './kinds.js';
import type { Question } from './question.js';
import type { Solution } from './shared/solution.js';

/** Solves every deal, and tells none until it is asked to. */
export function solveDeals({ deals, style }: Question): (() => Solution)[] | Problem {
  if (deals.reduce((count, deal) => count + ('amounts' in deal ? deal.amounts.length : 0), 0) > LIMITS.flows)
    return tooManyFlows();
  const format = new Formatter(style);
  const tellers: (() => Solution)[] = [];
  for (const [i, deal] of deals.entries()) {
    const worked = kindOf(deal).work(deal, format);
    if (!isProblem(worked)) tellers.push(worked.tell);
    else if (deals.length === 1) return worked;
    else return { ...worked, message: `Deal ${OPTION_NAMES[i]}: ${worked.message}`, field: `deal${OPTION_NAMES[i]}` };
  }
  return tellers;
}
