import { expect, it } from 'vitest';
import { calculate } from '../src/calculate.js';
import { EXAMPLES } from '../src/deals/examples.js';
import { workDone } from '../src/finance/work.js';
import { answerOnTheSpot } from '../src/jobs/solver.js';

const onTheSpot = (text) => answerOnTheSpot({ input: { text } });

it('answers every example on the spot', () => {
  expect(EXAMPLES.filter(({ question }) => !onTheSpot(question)?.result.ok)).toEqual([]);
});

it.each([
  'flows -1000000 300 x20000 -50000 300 x20000',
  '=RATE(50000, -300, 1000000)',
  `date,amount\n${'2020-01-01,-5\n'.repeat(2_000)}`,
])('leaves a long job for a worker thread, whatever its words: %#', (text) => {
  expect(onTheSpot(text)).toBeUndefined();
  expect(calculate('5000 6000 12 months')).toMatchObject({ headline: '20.00% a year' });
});

it('does little more work for twenty numbers than for three', () => {
  const workFor = (text) => {
    const before = workDone();
    calculate(text);
    return workDone() - before;
  };
  const numbers = Array.from({ length: 18 }, (_, i) => `$${1_000 + 137 * i}`).join(' and ');
  expect(workFor(`what is my loan or saving of ${numbers} at 5% for 9 years?`)).toBeLessThan(
    10 * workFor('what is my loan or saving of $1000 at 5% for 9 years?'),
  );
});
