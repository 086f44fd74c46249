import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answerText } from '../../src/calculate.js';
import { givenSlots } from '../../src/deals/kind.js';
import { KINDS } from '../../src/deals/kinds.js';
import { joinWords, spellSlot } from '../../src/read/exact/spell.js';
import { standingOf } from '../../src/read/notation/read-notation.js';
import { Formatter, STANDARD_STYLE } from '../../src/report/format.js';
import { exactly, expectNear } from '../support/answers.js';
import { solvableOf } from '../support/deals.js';

/** The three numbers of 2/10 net 30 are written as one value. */
function withTermsAsOne(parts) {
  const terms = parts.filter(({ slot }) => slot.field === 'terms');
  const joined = { ...terms[0], text: joinWords(terms.map(({ text }) => text)) };
  return terms.length > 0 ? [joined, ...parts.filter((part) => !terms.includes(part))] : parts;
}

// A formula's arguments and a list's amounts have one order.
describe.each(KINDS.filter(({ head }) => !head))('a random $id', (kind) => {
  const shuffled = solvableOf(kind)
    .map(({ deals }) => deals[0])
    .filter((deal) => standingOf(deal, new Formatter()) === 'whole')
    .chain((deal) => {
      const parts = givenSlots(kind.slots, deal).map(([, slot, value]) => {
        const labels = slot.type.name === 'choice' ? [slot.word] : [slot.word, ...(slot.synonyms ?? [])];
        return fc
          .constantFrom(...labels)
          .map((word) => ({ slot, text: spellSlot({ ...slot, word }, value, STANDARD_STYLE) }));
      });
      const inAnyOrder = fc
        .tuple(...parts)
        .map(withTermsAsOne)
        .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
      return fc.tuple(inAnyOrder, fc.nat(parts.length)).map(([all, place]) => {
        // A text that opens with such a label may be asking for that figure, and so is a sentence.
        const mayAsk = all[0].slot.isOftenAsked;
        const words = all.map(({ text }) => text).toSpliced(mayAsk ? 0 : place, 0, kind.lead);
        return { deal, text: mayAsk && !kind.lead ? '' : words.filter(Boolean).join(', ') };
      });
    })
    .filter(({ text }) => text !== '');

  it('reads back from its slots in any order, under any of their labels', () => {
    fc.assert(
      fc.property(shuffled, ({ deal, text }) => {
        const { reading, question } = answerText(text).understood;
        expect([reading.problem?.message, reading.explanations, question.deals], text).toEqual([undefined, [], [deal]]);
      }),
      { numRuns: Number(process.env.RUNS ?? 60) },
    );
  });
});

const annuity = (rate, periods) => (1 - (1 + rate) ** -periods) / rate;

it.each([
  ['bond coupon 6% semi-annually yield 5% 10 years', 3 * annuity(0.025, 20) + 100 / 1.025 ** 20],
  ['bond 10 years 6% coupon 5% yield', 3 * annuity(0.025, 20) + 100 / 1.025 ** 20],
  ['zero coupon bond price 60 10 years', (100 / 60) ** 0.1 - 1],
  ['save 200 monthly interest 5% 10 years', 200 * annuity(0.05 / 12, 120) * (1 + 0.05 / 12) ** 120],
  ['save 1000 + 100/year 10% 2 years', 1420],
  ['10000 up 20% 5 years', 1.2 ** 0.2 - 1],
  ['18m down 15% 8000', 0.85 ** (1 / 1.5) - 1],
  ['2 years 100 121', 0.1],
  ['121 pv 100 2 years', 0.1],
  ['121 in 2012 100 in 2010', 0.1],
  ['-100 121 2 years', 0.1],
  ['borrow 1000 10% 2 years', 1210],
  ['in 2 years 10% present value of 1210', 1000],
  ['mortgage payment 900 12% 10y', 900 * annuity(0.01, 120)],
  ['300k mortgage 6% 30 years', 300_000 / annuity(0.005, 360)],
  ['loan 12% 24 payments of 500', 500 * annuity(0.01, 24)],
  ['loan 9000 6% annually 3 years', 9000 / annuity(0.005, 36)],
  ['lease 9000 12% 3 years inflation 2%', 9000 / annuity(0.01, 36)],
])('reads %j by the rules', (text, expected) => expectNear(exactly(text).values.answer?.value, expected));

it.each([
  'payment 300k mortgage 6% 30 years',
  'loan price 400k 20% down 6% 30 years',
  'save 10000 7% 5 years',
  'loan 5000 6000 12 months',
])('leaves %j to the reader of sentences, since the rules could mislead', (text) =>
  expect(answerText(text).understood.reading.explanations).not.toEqual([]),
);

it.each([
  ['irr -1000 300 400 500 per month', 'flows -1000 300 400 500 monthly'],
  ['-1000 300 400 500, what is the NPV using a discount rate of 9% please?', 'flows -1000 300 400 500 at 9%'],
  ['irr -1000 300 400 500 with inflation of 3%', 'flows -1000 300 400 500 inflation 3%'],
])('keeps the options that go with a list in %j', (text, exact) => expect(exactly(text).question).toBe(exact));
