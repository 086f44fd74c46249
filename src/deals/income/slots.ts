import {
  changes,
  compounding,
  count,
  deductions,
  find,
  firstAfter,
  frequency,
  inAdvance,
  moment,
  payment,
  rate,
  rising,
  term,
} from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT, flag } from '../slots/types.js';

export const slots = {
  pv: {
    type: AMOUNT,
    label: 'Pot or price',
    word: 'pv',
    synonyms: ['pot'],
    isLabelOptional: true,
    placeholder: '500,000',
    prompt: 'From how large a pot? Add it, such as pv 500000, or the income, such as 2000/month.',
    meaning: 'The pot, the price, or what the payments are worth today',
  },
  payment: {
    ...payment,
    label: 'Income',
    placeholder: '2,000',
    prompt: 'What is the income? Add it, such as 2000/month.',
    meaning: 'Each payment; the first one, if they rise',
  },
  frequency,
  term: { ...term, prompt: 'For how long? Add a term, such as 25 years, or the word forever.' },
  count,
  isForever: {
    type: flag(['forever', 'Forever'], ['for a term', 'For the term']),
    label: 'It is paid',
    placeholder: 'For the term',
  },
  rate,
  changes,
  compounding,
  fv: { type: AMOUNT, label: 'Left at the end', word: 'leaving' },
  inAdvance,
  rising,
  firstAfter,
  ...deductions,
  find: find([
    ['pv', 'The pot, or what it is worth today'],
    ['payment', 'The income'],
    ['term', 'How long it lasts'],
    ['rate', 'The rate'],
    ['fv', 'What is left at the end'],
    ['interest', 'The interest'],
    ['total', 'The total received'],
    ['balance', 'The balance at a time'],
  ]),
  ...moment,
} satisfies Slots;

/** A pot `pv` that pays an income, or the price of one. */
export type Income = DealOf<'income', typeof slots>;
