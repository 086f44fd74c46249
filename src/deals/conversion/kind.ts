import { defineKind } from '../kind.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const conversion = defineKind({
  id: 'conversion',
  name: 'A rate in its other forms',
  guide: 'Give a rate and its compounding. I find its effective, nominal and periodic forms.',
  lead: '',
  slots,
  solve,
  tell,
  examples: [
    { asks: 'A rate in its other forms', question: '1.5% a month', says: '19.56% a year, effective' },
    {
      asks: 'The nominal rate behind an APY',
      question: 'what nominal rate, compounded daily, gives 5% APY?',
      says: '4.88% a year, nominal, compounded daily',
    },
  ],
  mustNotAnswer: ['what is 15% of 200?', 'our churn is 4% and our margin is 60%', 'I am 100% sure that lunch is late'],
});
