import { Formatter } from '../../report/format.js';
import { isProblem } from '../../report/problem.js';
import type { Noted } from '../notation/read-notation.js';
import type { Part } from '../part.js';
import type { Reading } from '../values/reading.js';
import type { Token } from '../values/tokens.js';
import { ask, noteValues, offersOf } from './ask.js';
import { explain } from './explain.js';
import { listReadings, type Ranked, rank } from './rank.js';
import { answerKeyOf, workOut } from './search.js';
import { sentenceOf } from './sentence.js';
import { believable, replyTo } from './thresholds.js';
import { trainedWeights, type Weights } from './weights.js';

/** Where notation took every value, prose may set none aside; and it has to be sure, to overrule a deal that is whole. */
function against(noted: Noted | undefined, ranked: Ranked[], weights: Weights, format: Formatter): Ranked[] {
  const [best] = ranked;
  if (!noted || !best) return ranked;
  const results = workOut([noted.deal], format);
  const isAgreed = !isProblem(results) && answerKeyOf(results) === best.key;
  const isOutweighed = noted.standing === 'odd' && replyTo(best.probability, weights) !== 'sure';
  const leavesValues = best.candidate.placed.some(({ role, value }) => !role.slot && value.type !== 'frequency');
  return isAgreed || !(isOutweighed || leavesValues) ? ranked : [];
}

/** Reads a sentence with the trained model. `noted` is what notation made of it, if that fell short. */
export function readProse(tokens: Token[], reading: Reading, noted?: Noted): Part {
  const weights = trainedWeights();
  const sentence = sentenceOf(tokens, reading);
  const listing = listReadings(sentence, weights);
  const ranked = rank(listing, weights);
  const [best, ...others] = against(noted, ranked, weights, new Formatter(reading.notation.style));
  const reply = best ? replyTo(best.probability, weights) : 'ask';
  reading.explanations.push(() => explain(sentence, listing, ranked, reply, weights));
  if (!best || reply === 'ask') return ask(sentence, listing, ranked, weights);
  const adopt = (): void => {
    noteValues(best.candidate, sentence);
    if (reply === 'likely') reading.doubt();
    reading.alternatives.push(...offersOf(believable(others, weights), sentence));
  };
  return { deals: best.candidate.deals, reply, adopt };
}
