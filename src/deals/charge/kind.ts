import { followsEuRules } from '../../report/format.js';
import { isProblem, problem } from '../../report/problem.js';
import { defineKind } from '../kind.js';
import { APR_IS_AN_ESTIMATE, yearlyRate } from '../shared/rate.js';
import { figuresOf, linesOf } from '../shared/solution.js';
import { shortTerm } from '../shared/term.js';
import { missing } from '../slots/check.js';
import { term } from '../slots/common.js';
import type { Slots } from '../slots/slot.js';
import { AMOUNT, amountOf, flag, PORTION } from '../slots/types.js';
import { asSum } from '../sum/as-sum.js';

const slots = {
  charge: {
    type: PORTION,
    label: 'Charge',
    placeholder: '15 or 3%',
    prompt: 'What is charged? Add it, such as 15 per 100.',
  },
  per: { type: AMOUNT, label: 'For each', word: 'per', placeholder: '100' },
  amount: {
    type: AMOUNT,
    label: 'Amount borrowed, or the invoice',
    short: 'Amount',
    word: 'on',
    prompt: 'On how much? Add the amount, such as on 500.',
  },
  term,
  isTakenOff: {
    type: flag(['taken off', 'Taken off at the start'], ['added', 'Added at the end']),
    label: 'The charge is',
    placeholder: 'Added at the end',
  },
} satisfies Slots;

export const charge = defineKind({
  id: 'charge',
  name: 'Payday loan or factoring',
  guide: 'A charge for having money for a short time. I find what it comes to as a yearly rate.',
  lead: 'charge',
  slots,
  solve: (deal, format) => {
    const amount = deal.amount ?? deal.per ?? (deal.charge && 'share' in deal.charge ? 100 : undefined);
    if (!deal.charge || amount === undefined || !deal.term)
      return missing(slots, !deal.charge ? 'charge' : deal.term ? 'amount' : 'term');
    const cost = amountOf(deal.charge, deal.per ?? amount) * (amount / (deal.per ?? amount));
    if (!Number.isFinite(cost) || (deal.isTakenOff && cost >= amount))
      return problem('out_of_range', 'The charge must be less than the amount that it is for.', { field: 'charge' });
    const ends = deal.isTakenOff ? { pv: amount - cost, fv: amount } : { pv: amount, fv: amount + cost };
    const sum = asSum({ ...ends, term: deal.term, side: 'borrower' }, format);
    return isProblem(sum) ? sum : { ...sum, foundForce: undefined };
  },
  tell: (deal, { pv, fv, years, force, told }, format) => {
    const simple = format.percent((fv / pv - 1) / years);
    const isEu = followsEuRules(format.style);
    const [now, later, length] = [format.money(pv), format.money(fv), shortTerm(deal.term, years, format)];
    const sum = told();
    return {
      ...sum,
      headline: `You pay ${yearlyRate(force, format)} (${isEu ? '' : `${simple} `}APR)`,
      summary: `You get ${now} now and ${deal.isTakenOff ? 'give up' : 'pay back'} ${later} after ${length}`,
      figures: figuresOf({
        'The charge': `${format.money(fv - pv)} (${format.percent(fv / pv - 1)} of what you get)`,
        'Simple annual': isEu && simple,
      }),
      formula: [
        `simple = (${format.plain(fv)} ÷ ${format.plain(pv)} − 1) × 365 ÷ ${format.plain(years * 365)} = ${simple}`,
        ...sum.formula,
      ],
      assumptions: linesOf(
        deal.amount === undefined && deal.per === undefined && 'Shown for an amount of 100',
        'The yearly rate is for rolling it over all year',
        APR_IS_AN_ESTIMATE,
      ),
      warnings: [],
      others: [
        {
          label: deal.isTakenOff ? 'It is added at the end' : 'It is taken off at the start',
          change: { isTakenOff: !deal.isTakenOff },
        },
      ],
    };
  },
  examples: [
    {
      asks: 'A payday loan',
      question: 'payday loan $15 per $100 for 14 days',
      says: 'You pay 3,723.66% a year (391.07% APR)',
    },
    {
      asks: 'Factoring an invoice',
      question: 'invoice factoring 3% fee for 45 days',
      says: 'You pay 28.03% a year (25.09% APR)',
    },
  ],
  mustNotAnswer: ['payday loan $15 per $100'],
});
