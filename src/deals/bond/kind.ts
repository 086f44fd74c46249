import { defineKind } from '../kind.js';
import { needsNoTerm, solveCurrentYield, tellCurrentYield } from './current-yield.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const bond = defineKind({
  id: 'bond',
  name: 'Bond',
  longName: 'Bond, with more options',
  guide: 'A bond with regular coupons. Give the price to get the yield, or the yield to get the price.',
  lead: 'bond',
  // Number words have become digits by the time that names are looked for.
  names: ['gilt', '0 coupon'],
  implies: { '0 coupon': { coupon: 0 } },
  rules: {
    'a price is of the size of the face value': ({ price, face = 100 }) =>
      price !== undefined && (price > 2 * face || price < face / 8),
  },
  slots,
  solve: (deal) => (needsNoTerm(deal) ? solveCurrentYield(deal) : solve(deal)),
  tell: (deal, found, format) => ('term' in found ? tell(deal, found, format) : tellCurrentYield(deal, found, format)),
  examples: [
    {
      asks: "A bond's yield",
      question: 'bond price 950 face 1000 coupon 5% 10 years',
      says: '5.74% a year (5.66% yield to maturity)',
      rank: 11,
    },
    {
      asks: "A bond's duration",
      question: 'duration of a 6 year 4% coupon bond yielding 5%',
      says: 'A duration of 5.37 years',
    },
  ],
  mustNotAnswer: [
    'buy a 5% bond at 98 and sell at 101 in 2 years',
    'bond price 95 5 years',
    'convexity of a 6 year 4% coupon bond yielding 5%',
  ],
});
