import { defineKind } from '../kind.js';
import { figuresOf, linesOf } from '../shared/solution.js';
import { slots } from './slots.js';
import { solve } from './solve.js';

export const bill = defineKind({
  id: 'bill',
  name: 'Treasury bill or discount note',
  guide: 'Give the days to maturity, and one of the price, the discount rate and the investment rate.',
  lead: 'bill',
  names: ['t bill', 'tbill', 'treasury bill'],
  rules: { 'a bill is bought below its face value': ({ price = 0, face = 100 }) => price > face },
  slots,
  solve,
  tell: (deal, { pv, fv, days, year, discount, investmentRate, force, answer, told }, format) => {
    const sum = told();
    const [price, face] = [format.number(pv, fv === 100 ? 6 : format.decimals, format.decimals), format.plain(fv)];
    const [yielded, quoted] = [format.percent(investmentRate, 3), format.percent(discount, 3)];
    const headlines: Record<string, string> = {
      rate: `An investment rate of ${yielded}`,
      price: `A price of ${price}`,
      discount: `A discount rate of ${quoted}`,
    };
    return {
      ...sum,
      headline: headlines[answer.name] ?? '',
      summary: `You pay ${format.money(pv)} for ${format.money(fv)} in ${format.count(days, 'day')}`,
      figures: figuresOf({
        'Investment rate': answer.name !== 'rate' && yielded,
        'Discount rate': answer.name !== 'discount' && quoted,
        'Effective annual': format.percent(Math.expm1(force)),
        Gain: format.money(fv - pv),
      }),
      formula: [
        `${price} = ${face} × (1 − ${quoted} × ${format.plain(days)} ÷ 360)`,
        days <= year / 2
          ? `i = (${face} − ${price}) ÷ ${price} × ${year} ÷ ${format.plain(days)} = ${yielded}`
          : `${price} × (1 + ${format.plain(days - year / 2)} × i ÷ ${year}) × (1 + i ÷ 2) = ${face}, so i = ${yielded}`,
      ],
      whatIf: undefined,
      assumptions: linesOf(
        deal.face === undefined && 'A face value of 100',
        `A year of ${year} days, and of 360 for the discount`,
      ),
      values: { ...sum.values, solvedFor: answer.name === 'price' ? 'pv' : 'rate' },
    };
  },
  examples: [
    { asks: "A Treasury bill's yield", question: 't-bill 98.75 91 days', says: 'An investment rate of 5.077%' },
  ],
  mustNotAnswer: ['t-bill 9875 91 days'],
});
