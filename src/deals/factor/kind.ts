import { rateForms } from '../../finance/compounding.js';
import { isProblem, problem } from '../../report/problem.js';
import { solve as convert } from '../conversion/solve.js';
import { tell as tellRate } from '../conversion/tell.js';
import { defineKind } from '../kind.js';
import { slots as lease } from '../lease/slots.js';
import { factorProblem } from '../lease/solve.js';

/** A month's charge is the factor on twice the average balance, so a year's is 24 times the factor. */
const RATE_PER_FACTOR = 24;

export const factor = defineKind({
  id: 'factor',
  name: 'Money factor',
  guide: "Give a lease's money factor to get its rate, or the rate to get the money factor.",
  lead: 'convert lease',
  slots: { factor: lease.factor, rate: lease.rate },
  solve: (deal) => {
    if ((deal.factor === undefined) === (deal.rate === undefined))
      return problem(
        deal.rate ? 'conflict' : 'missing',
        'Give a money factor, such as 0.0025, or a rate, such as 6%.',
        { field: 'factor' },
      );
    const rate = deal.rate ?? { value: (deal.factor ?? 0) * RATE_PER_FACTOR, basis: 'nominal' as const };
    const conversion = { kind: 'conversion', rate, compounding: 'monthly' } as const;
    const converted = factorProblem(deal.factor) ?? convert(conversion);
    if (isProblem(converted)) return converted;
    const nominal = rate.basis === 'nominal' ? rate.value : rateForms(converted.force, 'monthly').nominal;
    const answer = deal.rate ? { name: 'factor', value: nominal / RATE_PER_FACTOR } : { name: 'rate', value: nominal };
    return { answer, nominal, conversion, converted };
  },
  tell: (deal, { nominal, conversion, converted }, format) => {
    const [apr, shown] = [format.percent(nominal), format.number(nominal / RATE_PER_FACTOR, 6, 4)];
    const told = tellRate(conversion, converted, format);
    return {
      ...told,
      headline: deal.rate ? `A money factor of about ${shown}` : `About ${apr} APR`,
      summary: `A money factor of ${shown} is about ${apr} a year, nominal. Give the whole lease for its exact rate`,
      figures: [{ label: 'Effective annual', value: format.percent(Math.expm1(converted.force)) }],
      formula: [`${shown} × ${RATE_PER_FACTOR} = ${apr}`],
    };
  },
  examples: [{ asks: 'A money factor as a rate', question: 'money factor 0.0025', says: 'About 6.00% APR' }],
  mustNotAnswer: ['money factor 2.5'],
});
