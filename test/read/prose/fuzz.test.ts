import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCorpus } from '../../../scripts/train/corpus.js';
import { calculate } from '../../../src/calculate.js';
import { EXAMPLES } from '../../../src/deals/examples.js';
import '../../support/seed.js';

const SENTENCES = readCorpus().map(({ text }) => text);
const WORDS = [...new Set(SENTENCES.filter((_, i) => i % 40 === 0).flatMap((text) => text.match(/[a-z]{2,}/g) ?? []))];
const VALUES =
  '5000|$1,200|0|-300|2.5m|12|2019|65|6%|0%|-4%|150%|2% a month|3 years|18 months|90 days|0 years|monthly|a year|200 a month|36 payments|3x|x12|2024-02-29|year 2|compounded daily|,|.|?|(|)|vs|or|then|and'.split(
    '|',
  );

const piece = fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...VALUES));
const jumble = fc.array(piece, { maxLength: 24 });
const sentence = fc.oneof(
  fc.constantFrom(...EXAMPLES.map(({ question }) => question)),
  fc.nat(SENTENCES.length - 1).map((at) => SENTENCES[at]),
);
/** A sentence, with pieces put in and taken out. */
const mutant = fc
  .tuple(sentence, fc.array(fc.tuple(fc.nat(12), fc.nat(1), piece), { maxLength: 3 }))
  .map(([question, edits]) =>
    edits.reduce((words, [at, cut, added]) => words.toSpliced(at, cut, added), question.split(' ')),
  );

it('answers or refuses any jumble, and whatever it says can be asked again', () => {
  fc.assert(
    fc.property(fc.oneof(jumble, mutant), (pieces) => {
      const result = calculate(pieces.join(' '));
      const offers = result.ok ? result.alternatives : result.suggestions;
      expect(result.ok ? result.headline + result.summary : result.message).toMatch(
        /^(?!.*(?:NaN|undefined|\[object)).{4,}/s,
      );
      for (const { label, question } of offers) {
        expect(label).not.toMatch(/NaN|undefined/);
        expect(calculate(question).ok).toBe(true);
      }
      if (result.ok) expect(calculate(result.question)).toMatchObject({ ok: true, headline: result.headline });
      else if (result.span) expect(result.text?.slice(result.span.start, result.span.end)).toMatch(/\S/);
    }),
    { numRuns: Number(process.env.RUNS ?? 600) },
  );
});
