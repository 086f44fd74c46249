import { expect, it } from 'vitest';
import { readOptions } from '../../src/calculate.js';
import { followUp } from '../../src/read/follow-up.js';

const LOAN = 'loan 300000 30 years at 6.5%';

it.each([
  [LOAN, 'what is left after 5 years?', `${LOAN} find balance after 5 years`],
  [LOAN, 'how much interest?', `${LOAN} find interest`],
  [LOAN, 'with a fee of 500', `${LOAN} fee 500`],
  [LOAN, 'at the start of each month', 'loan 300000 paid monthly 30 years at 6.5% in advance'],
  ['bond price 95 coupon 5% 10 years', 'price 98', 'bond price 98 coupon 5% 10 years'],
  ['income pv 500000 payment 3000 at 4%', 'make it 400k', 'income pv 400000 payment 3000 at 4%'],
  [LOAN, 'see you in 2 weeks', undefined],
])('after %j, takes %j as %j', (earlier, reply, question) => {
  expect(followUp(earlier, reply, readOptions({}))?.question).toBe(question);
});
