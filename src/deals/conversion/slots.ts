import { compounding, deductions, find, rate, refused } from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';

export const slots = {
  rate: { ...rate, isRequired: true },
  compounding: {
    ...compounding,
    meaning: "Compounding of the rate given. Default: the rate's period, or else annually",
  },
  into: {
    ...compounding,
    label: 'Restate it as compounded',
    short: 'Restated',
    word: 'restated',
    synonyms: [],
    meaning: 'Restate it for this compounding',
  },
  ...deductions,
  fee: refused(deductions.fee),
  find: find([
    ['effective', 'The effective rate'],
    ['nominal', 'The nominal rate'],
    ['periodic', 'The rate for one period'],
  ]),
} satisfies Slots;

/** A rate by itself, to be shown in its other forms. */
export type Conversion = DealOf<'conversion', typeof slots>;
