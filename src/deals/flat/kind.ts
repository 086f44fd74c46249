import { defineKind } from '../kind.js';
import { aprOf, tell as tellLoan } from '../loan/tell.js';
import { describeRate } from '../shared/rate.js';
import { linesOf } from '../shared/solution.js';
import { slots } from './slots.js';
import { PER_THOUSAND, solve } from './solve.js';

export const flat = defineKind({
  id: 'flat',
  name: 'Flat rate, add-on or factor rate',
  longName: 'Flat rate, on a purchase',
  guide:
    'Credit whose charge is quoted on the whole amount, though it is repaid in equal payments. I find the true rate.',
  lead: 'credit',
  names: ['loan'],
  slots,
  solve,
  tell: (deal, unmasked, format) => {
    const { loan, plan, years, multiple, force } = unmasked;
    const told = tellLoan(loan, unmasked, format);
    const quoted = deal.flatRate
      ? `${describeRate(deal.flatRate, format)} flat`
      : `a factor of ${format.plain(multiple)}`;
    const repaid = deal.flatRate
      ? `(1 + ${format.shortPercent((multiple - 1) / years)} × ${format.plain(years)})`
      : format.plain(multiple);
    const apr = aprOf(force, unmasked, format);
    const really = unmasked.answer.name === 'rate' ? '' : `, but really ${apr} APR`;
    return {
      ...told,
      summary: `Quoted as ${quoted}${really}. ${told.summary}`,
      figures: told.figures.filter(({ value }) => value !== apr),
      // A high rate is what this kind is here to show, and no sign of a slip.
      warnings: force > 0 ? [] : told.warnings,
      formula: [
        `P = ${format.plain(plan.pv)} × ${repaid} ÷ ${format.plain(plan.periods)} = ${format.money(plan.payment)}`,
        ...told.formula,
      ],
      whatIf: undefined,
      assumptions: linesOf(
        deal.pv === undefined && deal.price === undefined && `Shown for ${format.number(PER_THOUSAND)} borrowed`,
        ...told.assumptions,
      ),
    };
  },
  examples: [
    {
      asks: 'What a flat rate really is',
      question: 'loan 10000 10% add-on 36 months',
      says: 'You pay 19.46% a year (17.92% APR)',
      rank: 9,
    },
    {
      asks: 'A cash advance',
      question: 'factor rate 1.35 on 50000 over 9 months',
      says: 'You pay 112.03% a year (77.56% APR; 35.00% in 9 months)',
    },
  ],
  mustNotAnswer: ['factor rate 1.3 on 50000, repaid from 10% of daily sales'],
});
