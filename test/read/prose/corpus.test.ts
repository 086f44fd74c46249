import { expect, it } from 'vitest';
import { NOW, readCorpus } from '../../../scripts/train/corpus.js';
import { answerText } from '../../../src/calculate.js';
import { cleanText } from '../../../src/read/clean.js';
import { readAfresh } from '../../../src/read/fresh.js';
import { sentenceOf } from '../../../src/read/prose/sentence.js';

const corpus = readCorpus();
const deals = corpus.filter(({ topic }) => topic === 'deal');

const digitsIn = (text) =>
  (text.replace(/(?<=\d)[, ](?=\d{2,3}\b)(?!\d\d )/g, '').match(/\d*\.?\d+/g) ?? []).map(Number);

/** As typed, and as values: 15k is 15000, and "twelve" is 12. */
function numbersIn(text) {
  const { tokens, reading } = readAfresh(cleanText(text), 0);
  const values = sentenceOf(tokens, reading).values.flatMap(({ value }) =>
    value.type === 'term'
      ? value.term.parts.map(({ count }) => count)
      : value.type === 'percent'
        ? 100 * value.value
        : value.value,
  );
  return [
    ...digitsIn(text),
    ...(text.match(/\d+(?:\.\d+)?/g) ?? []).map(Number),
    ...values.filter((value) => typeof value === 'number'),
  ];
}

/** Words can stand for these: no coupon, half, a year, twice, and the 360 of a day count. */
const WORDED = [0, 0.5, 1, 2, 30, 360, 365];
/** A fraction is a percentage, an m is a million, and years are months. */
const SCALES = [1, 100, 0.01, 12, 1 / 12, 3, 6, 1e3, 1e6];

function strangersIn({ text, label }) {
  const own = numbersIn(text);
  const isNear = (a, b) => Math.abs(a - b) <= 1e-6 * b;
  // A term can lie between two ages or be several stretches, and a rise of 20% is 1.2x.
  const derived = [...own, ...own.flatMap((a) => [1 + a / 100, 1 - a / 100, ...own.flatMap((b) => [a - b, a + b])])];
  const asked = label
    .replace(/\d{4}-\d\d-\d\d| x\d+|(?<=then .*|at .* for .*)\b\d+ years?/g, '')
    .replace(/(?<=\d),(?=\d)/g, '');
  const isWholeTerm = (number) => label.includes(' then ') && new RegExp(` ${number} (years|months) at`).test(label);
  return (asked.match(/\d+(?:\.\d+)?/g) ?? [])
    .map(Number)
    .filter((number) => !WORDED.includes(number) && !isWholeTerm(number))
    .filter((number) => !derived.some((each) => SCALES.some((scale) => isNear(each * scale, number))));
}

it('has many voices, each sentence once, and about a fifth to refuse', () => {
  expect(new Set(corpus.map(({ batch }) => batch)).size).toBeGreaterThan(20);
  const seen = new Set();
  expect(corpus.filter(({ text, label }) => seen.size === seen.add(`${text} => ${label}`).size)).toEqual([]);
  expect(1 - deals.length / corpus.length).toBeCloseTo(0.2, 1);
});

it('has labels that the fixed rules read, and that have an answer', () => {
  const faulty = [...new Set(deals.map(({ label }) => label))].filter((label) => {
    const { result, understood } = answerText(label, { now: NOW });
    return result.ok === false || understood.reading.explanations.length > 0;
  });
  expect(faulty).toEqual([]);
}, 180_000);

it('has labels that use only the numbers of their sentences', () => {
  expect(strangersIn({ text: '15k at 7% from 30 to 55', label: 'pv 15000 25 years at 7.3%' })).toEqual([7.3]);
  const faulty = deals.filter(
    (line) => !/format (european|spaced|french|swiss)/.test(line.label) && strangersIn(line).length > 0,
  );
  expect(faulty.map(({ text }) => text)).toEqual([]);
});
