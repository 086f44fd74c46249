import { expect, it } from 'vitest';
import { exactly, expectNear, figure, refusal } from '../support/answers.js';

it.each([
  ['15 per 100 14 days', 100, 115, 14],
  ['15 per 100 on 400 14 days', 400, 460, 14],
  ['45 on 300 30 days', 300, 345, 30],
  ['3% 45 days taken off', 97, 100, 45],
  ['3% on 8000 45 days', 8000, 8240, 45],
])('takes a charge of %s for %d now and %d later', (said, now, later, days) => {
  const { values } = exactly(`charge ${said}`);
  expect([values.pv, values.fv]).toEqual([now, later]);
  expectNear(values.answer?.value, (later / now) ** (365 / days) - 1);
});

it('calls the simple rate the APR in dollars, and the effective one in pounds', () => {
  expect(exactly('charge $15 per $100 14 days').headline).toBe('You pay 3,723.66% a year (391.07% APR)');
  expect(exactly('charge £15 per £100 14 days').headline).toBe('You pay 3,723.66% a year (APR)');
  expect(figure('charge £15 per £100 14 days', 'Simple annual')).toBe('391.07%');
});

it('refuses a charge that takes off all of the amount', () =>
  expect(refusal('charge 100 on 100 14 days taken off').code).toBe('out_of_range'));

it('does not offer to take off a charge that is more than the amount', () => {
  expect(exactly('charge 150 per 100 14 days').alternatives).toEqual([]);
  expect(exactly('charge 15 per 100 14 days').alternatives).toHaveLength(1);
});
