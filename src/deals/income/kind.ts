import { defineKind } from '../kind.js';
import { PLAN_SENSE } from '../plan/sense.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const income = defineKind({
  id: 'income',
  name: 'Income, drawdown or annuity',
  longName: 'Income that rises or starts later',
  guide:
    'A pot that pays an income, or what regular payments are worth today. Give three of pot, income, term and rate.',
  lead: 'income',
  rules: PLAN_SENSE,
  slots,
  solve,
  tell,
  examples: [
    {
      asks: 'How long a pot lasts',
      question: '500k pension, I draw 3000 a month and it earns 4%. How long will it last?',
      says: 'It lasts 20.31 years (244 payments)',
    },
    { asks: 'A perpetuity', question: '100/year forever at 5%', says: 'Worth 2,000.00 today' },
    {
      asks: 'A growing perpetuity',
      question: '100 a year forever, rising 2% a year, at 7%',
      says: 'Worth 2,000.00 today',
    },
  ],
  mustNotAnswer: [
    'what is a pension of 1500 a month for life worth at 5%?',
    'I have 100000 and take out 500 a month for 10 years at 5%',
  ],
});
