import { find, term } from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT, PERCENT } from '../slots/types.js';

export const slots = {
  price: {
    type: AMOUNT,
    label: 'Price',
    word: 'price',
    isLabelOptional: true,
    isOftenAsked: true,
    placeholder: '98.75',
    prompt: 'Add the price, such as 98.75, or the discount rate, such as discount 5%.',
  },
  face: { type: AMOUNT, label: 'Face value', word: 'face', synonyms: ['face value', 'par'], placeholder: '100' },
  discount: {
    type: PERCENT,
    label: 'Or the discount rate',
    short: 'Discount rate',
    word: 'discount',
    synonyms: ['discount rate'],
    placeholder: '5%',
  },
  investmentRate: { type: PERCENT, label: 'Or the investment rate', short: 'Investment rate', word: 'yield' },
  term: { ...term, placeholder: '91', prompt: 'When does it mature? Add a term, such as 91 days.' },
  find: find([
    ['rate', 'The investment rate'],
    ['price', 'The price'],
    ['discount', 'The discount rate'],
  ]),
} satisfies Slots;

export type Bill = DealOf<'bill', typeof slots>;
