import { expect, it } from 'vitest';
import { label } from '../../../scripts/train/examples.js';
import { fitTo } from '../../../scripts/train/folds.js';
import { weightsOf, writeWeights } from '../../../scripts/train/write.js';
import { listReadings } from '../../../src/read/prose/rank.js';
import { Weights } from '../../../src/read/prose/weights.js';

const line = (text, exact) => label({ batch: 'made up', text, label: exact, topic: 'deal' });
/** Words that mean nothing, so that only training can give them a meaning. */
const corpus = [3, 4, 5, 6, 7, 8].flatMap((n) => [
  line(`zib ${n}000 at ${n}% for 1${n} years`, `pv ${n}000 1${n} years at ${n}%`),
  line(`quop ${n}000 at ${n}% for 1${n} years`, `fv ${n}000 1${n} years at ${n}%`),
]);

it('learns what a word means from examples alone', () => {
  const weights = weightsOf(fitTo(corpus));
  const read = (text) => listReadings(line(text, 'at 5%').sentence, weights).candidates[0].deals[0];
  expect(read('zib 9500 at 2% for 30 years')).toMatchObject({ kind: 'sum', pv: 9500 });
  expect(read('quop 9500 at 2% for 30 years')).toMatchObject({ kind: 'sum', fv: 9500 });
});

it('gives the same weights every time', () => {
  expect(fitTo(corpus)).toEqual(fitTo(corpus));
});

it('knows when no reading of a sentence gives its label, and refuses a label with no answer', () => {
  expect(line('zib 3000 at 3% for 13 years', 'pv 3000 14 years at 3%').isAligned).toBe(false);
  expect(() => line('zib 3000', 'pv 3000')).toThrow('pv 3000');
});

it('reads back the weights that it wrote, before and after it indexes them, with either line ending', () => {
  const entries = ['loan', 'a loan', 'a lease', 'loan of', 'A: before a'].map((feature, i) => [
    feature,
    [['pv', i + 0.5]],
  ]);
  for (const text of [writeWeights(entries), writeWeights(entries).replaceAll('\n', '\r\n')]) {
    for (const misses of [0, 5_000]) {
      const weights = new Weights(text);
      for (let i = 0; i < misses; i += 1) weights.rowOf(`a ${i}`);
      expect(entries.map(([feature]) => weights.rowOf(feature)?.weights)).toEqual([[0.5], [1.5], [2.5], [3.5], [4.5]]);
      expect(weights.rowOf('a')).toBeUndefined();
    }
  }
});
