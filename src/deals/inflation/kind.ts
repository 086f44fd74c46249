import { isProblem } from '../../report/problem.js';
import { defineKind } from '../kind.js';
import { figuresOf } from '../shared/solution.js';
import { shortTerm } from '../shared/term.js';
import { missing } from '../slots/check.js';
import { find, term } from '../slots/common.js';
import type { Slots } from '../slots/slot.js';
import { AMOUNT, PERCENT } from '../slots/types.js';
import { asSum } from '../sum/as-sum.js';

const slots = {
  amount: {
    type: AMOUNT,
    label: 'Amount',
    word: 'on',
    isLabelOptional: true,
    placeholder: '5,000',
    prompt: 'On how much? Add an amount, such as 5000.',
  },
  term,
  inflation: {
    type: PERCENT,
    label: 'Inflation, a year',
    short: 'Inflation',
    word: 'at',
    isLabelOptional: true,
    placeholder: '3%',
    prompt: 'At what inflation? Add it, such as 3%.',
  },
  find: find([
    ['worth', "What the amount will buy, in today's money"],
    ['cost', 'What the same things will cost'],
  ]),
} satisfies Slots;

export const inflation = defineKind({
  id: 'inflation',
  name: 'Inflation',
  guide: 'What money that earns nothing will buy after years of inflation, or what the same things will cost.',
  lead: 'inflation',
  slots,
  solve: (deal, format) => {
    if (deal.amount === undefined || deal.inflation === undefined)
      return missing(slots, deal.amount === undefined ? 'amount' : 'inflation');
    const value = deal.find === 'cost' ? deal.inflation : 1 / (1 + deal.inflation) - 1;
    const sum = asSum(
      { pv: deal.amount, term: deal.term, rate: { value, basis: 'effective' }, compounding: 'annually' },
      format,
    );
    return isProblem(sum) ? sum : { ...sum, answer: { name: deal.find ?? 'worth', value: sum.fv } };
  },
  tell: (deal, { pv, fv, years, told }, format) => {
    const [amount, length, rate] = [
      format.money(pv),
      shortTerm(deal.term, years, format),
      format.shortPercent(deal.inflation ?? 0),
    ];
    const isCost = deal.find === 'cost';
    const sum = told();
    return {
      ...sum,
      headline: isCost ? `${format.money(fv)} in ${length}` : `${format.money(fv)} in today's money`,
      summary: isCost
        ? `What costs ${amount} today costs ${format.money(fv)} after ${length} of ${rate} inflation`
        : `After ${length} of ${rate} inflation, ${amount} buys what ${format.money(fv)} buys today`,
      figures: figuresOf({ [isCost ? 'Rise in prices' : 'Change in buying power']: format.percent(fv / pv - 1) }),
      formula: [`${format.plain(pv)} ${isCost ? '×' : '÷'} (1 + ${rate})^${format.plain(years)} = ${format.money(fv)}`],
      assumptions: isCost ? [] : ['The money earns nothing'],
      others: [
        {
          label: isCost ? 'What will it buy?' : 'What will the same things cost?',
          change: { find: isCost ? 'worth' : 'cost' },
        },
      ],
    };
  },
  examples: [
    {
      asks: 'What inflation leaves',
      question: 'what will 5000 be worth in 10 years with 3% inflation',
      says: "3,720.47 in today's money",
    },
  ],
  mustNotAnswer: ['what is 5000 from 1990 worth after inflation?'],
});
