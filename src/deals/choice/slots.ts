import { count, eitherTiming, find, frequency, payment, purchase, rate, rising, term } from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT, flag, RATE, SPACING } from '../slots/types.js';

export const slots = {
  now: {
    type: AMOUNT,
    label: 'The one sum, now',
    short: 'One sum',
    word: 'now',
    rhythm: 'covers',
    placeholder: '990',
    prompt: 'What is the price if it is all paid now? Add it, as in 1200 now or 110 a month.',
  },
  covers: {
    type: SPACING,
    label: 'How often that sum comes round, if it does',
    word: 'renewed',
    placeholder: 'Only once',
  },
  rebate: { ...purchase.rebate, label: 'Cash back for paying now', short: 'Cash back' },
  down: purchase.down,
  payment: {
    ...payment,
    label: 'Or each payment',
    short: 'Payment',
    placeholder: '99',
    prompt: 'What is the other way to pay? Add it, as in or 110 a month.',
    meaning: 'Each payment of the other way',
  },
  frequency,
  term,
  count,
  offerRate: {
    type: RATE,
    label: 'Rate of the financing, in place of the payment',
    short: 'Financing at',
    word: 'financed at',
    placeholder: '0%',
    isRare: true,
  },
  later: { type: AMOUNT, label: 'Or one sum at the end', short: 'Later', word: 'later', isRare: true },
  inAdvance: { ...eitherTiming, meaning: 'Payments fall at the start of each period. Default: only with covers' },
  rising,
  isReceived: { type: flag(['received', 'Being paid'], ['spent', 'Paying']), label: 'You are', placeholder: 'Paying' },
  rate: {
    ...rate,
    label: 'What your money earns, if you know',
    short: 'Your rate',
    hint: 'Says which is better, and by how much',
    meaning: "What the person's money earns, if said. Gives which is better, and by how much today",
  },
  find: find([
    ['rate', 'The rate between the two'],
    ['npv', 'Which is better at your rate'],
  ]),
} satisfies Slots;

/** Two ways to pay or be paid for one thing: a sum now, or more later. */
export type Choice = DealOf<'choice', typeof slots>;
