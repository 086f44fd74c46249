import { count, deductions, find, frequency, inAdvance, purchase, term } from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT, NUMBER, RATE } from '../slots/types.js';

export const slots = {
  pv: {
    type: AMOUNT,
    label: 'Amount borrowed',
    placeholder: '10,000',
    prompt: 'How much is borrowed? Add the amount.',
  },
  ...purchase,
  flatRate: {
    type: RATE,
    label: 'Flat or add-on rate',
    short: 'Flat rate',
    word: 'flat',
    synonyms: ['flat rate', 'add on'],
    placeholder: '10%',
    prompt: 'What is the quoted rate? Add it, such as 10% flat or factor 1.35.',
  },
  factor: {
    type: NUMBER,
    label: 'Or the factor rate',
    short: 'Factor',
    word: 'factor',
    synonyms: ['factor rate'],
    placeholder: '1.35',
    meaning: 'Factor rate, like 1.35, in place of flatRate',
  },
  frequency,
  term,
  count,
  inAdvance: { ...inAdvance, isRare: true },
  fee: deductions.fee,
  find: find([
    ['rate', 'The true rate'],
    ['payment', 'The payment'],
    ['interest', 'The interest'],
    ['total', 'The total paid'],
  ]),
} satisfies Slots;

/** Credit whose charge is quoted on the whole amount, though it is repaid bit by bit. */
export type Flat = DealOf<'flat', typeof slots>;
