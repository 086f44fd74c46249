import { defineKind } from '../kind.js';
import { PLAN_SENSE } from '../plan/sense.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const choice = defineKind({
  id: 'choice',
  name: 'Now or later',
  longName: 'Now or later, with cash back or a down payment',
  guide:
    'Two ways to pay or be paid for one thing: one sum now, or payments. I find the rate between them, and which to take.',
  lead: 'choose',
  rules: PLAN_SENSE,
  slots,
  solve,
  tell,
  examples: [
    {
      asks: 'Pay monthly, or for the year',
      question: '$99/mo or $990/year',
      says: 'Paying monthly costs 51.16% a year',
      rank: 3,
    },
    {
      asks: 'Financing or cash back',
      question: '0% for 60 months or 3000 cash back on a 35000 car',
      says: 'The financing costs 3.64% a year',
    },
    {
      asks: 'A lump sum or a pension',
      question: 'lump sum 250000 or 1500 a month for 25 years',
      says: 'Taking the payments earns 5.39% a year',
    },
  ],
  mustNotAnswer: ['lump sum 250000 or 1500 a month for life', '1200 now or 110 a month'],
});
