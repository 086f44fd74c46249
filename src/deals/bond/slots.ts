import { DAY_COUNTS } from '../../finance/coupons.js';
import { deductions, find, frequency, rate, term } from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT, oneOf, PERCENT, spacingAmong } from '../slots/types.js';

const DAY_COUNT_LABELS = {
  '30/360': 'US 30/360',
  'actual/actual': 'Actual/actual',
  'actual/360': 'Actual/360',
  'actual/365': 'Actual/365',
  '30e/360': 'European 30/360',
};

export const slots = {
  price: {
    type: AMOUNT,
    label: 'Clean price',
    short: 'Price',
    word: 'price',
    isLabelOptional: true,
    isOftenAsked: true,
    placeholder: '95',
    prompt: 'Add the price, such as price 95, or the yield, such as yield 6%.',
    meaning: 'Clean price, for the whole face value',
  },
  quote: {
    type: PERCENT,
    label: 'Price, as a share of the face value',
    short: 'Price',
    word: 'price',
    field: 'price',
    meaning: 'Clean price as a share of the face value, in place of price',
  },
  face: {
    type: AMOUNT,
    label: 'Face value',
    short: 'Face',
    word: 'face',
    synonyms: ['face value', 'par'],
    placeholder: '100',
    meaning: 'Face value. Default: 100',
  },
  coupon: {
    type: PERCENT,
    label: 'Coupon rate',
    short: 'Coupon',
    word: 'coupon',
    synonyms: ['coupon rate'],
    isLabelOptional: true,
    placeholder: '5%',
    prompt: 'What is the coupon? Add it, such as coupon 5%, or write zero coupon.',
    meaning: 'Coupon a year, as a share of the face value; 0% for none',
  },
  couponAmount: {
    type: AMOUNT,
    label: 'Or each coupon, in money',
    short: 'Each coupon',
    word: 'paying',
    rhythm: 'frequency',
    isRare: true,
  },
  frequency: {
    ...frequency,
    type: spacingAmong(['annually', 'semi-annually', 'quarterly', 'monthly']),
    label: 'Coupons',
    placeholder: 'Semi-annually',
  },
  term: {
    ...term,
    prompt: 'When does it mature? Add a term, such as 10 years, or the settlement and maturity dates.',
    meaning: 'Time to maturity, or settlement date to maturity date. Not needed for the current yield',
  },
  rate: {
    ...rate,
    label: 'Yield',
    short: 'Yield',
    word: 'yield',
    synonyms: ['ytm'],
    hint: undefined,
    prompt: 'Add the yield, such as yield 6%.',
    meaning: 'Yield to maturity',
  },
  dayCount: {
    type: oneOf(DAY_COUNTS.map((each) => [each, each, DAY_COUNT_LABELS[each]])),
    label: 'Day count',
    placeholder: 'US 30/360',
  },
  redemption: {
    type: AMOUNT,
    label: 'Repaid at maturity, if not the face value',
    short: 'Redemption',
    word: 'redemption',
    isRare: true,
  },
  ...deductions,
  find: find([
    ['rate', 'The yield'],
    ['price', 'The price'],
    ['duration', 'The Macaulay duration'],
    ['modified duration', 'The modified duration'],
    ['current yield', 'The current yield'],
    ['interest', 'The coupons in all'],
  ]),
} satisfies Slots;

/** `price` is clean, `coupon` is a yearly share of the face value, and `rate` is the yield. */
export type Bond = DealOf<'bond', typeof slots>;
