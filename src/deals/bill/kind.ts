import { defineKind } from '../kind.js';
import { ASKS_PRICE, ASKS_RATE, ASKS_START } from '../shared/asks.js';
import { after, anywhere, asked, before, beside, labelled } from '../shared/cues.js';
import { figuresOf, linesOf } from '../shared/solution.js';
import { TERM_PLACE } from '../shared/vocabulary.js';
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
  words: {
    prior: -4,
    names: [
      anywhere(
        9,
        't ?bills?, (?<=T )bill(?=.* discount), bond equivalent, treasury bills?, commercial paper, bank discount, discount (basis|yield|note)',
      ),
      anywhere(6, 'P discount(?! rate), discount rate of the (loan|note)'),
    ],
    places: {
      price: { cues: [before(4, 'price[sd]?, bought, buy, paid, at, for, costs?, receiv*( the sum)?')] },
      face: {
        prior: -2.5,
        cues: [
          ...beside(7, 'face( value| amount)?, par( value)?, maturity value'),
          before(4, 'borrows?, pay(s)?( back)?, note for'),
          after(3, '(T )?(t ?bill|treasury|note)'),
        ],
      },
      discount: { cues: beside(6, 'discount( rate| yield)?, high rate') },
      investmentRate: labelled(
        ...beside(9, 'investment rate, (bond|coupon) equivalent( yield)?'),
        ...beside(4.5, 'yield*'),
      ),
      term: TERM_PLACE,
    },
    asks: {
      rate: [...ASKS_RATE, asked(6, 'investment rate, equivalent yield')],
      price: [...ASKS_PRICE, ...ASKS_START, asked(5, 'proceeds, (how much|what)… (receive|pay|cost)')],
      discount: [asked(7, 'discount( rate| yield)?')],
    },
    rules: [
      { name: 'a bill is bought below its face value', weight: -4, holds: ({ price = 0, face = 100 }) => price > face },
    ],
  },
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
