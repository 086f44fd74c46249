import { spend } from '../finance/work.js';
import { LIMITS } from '../limits.js';
import { problem } from '../report/problem.js';
import { cleanText } from './clean.js';
import { isListOfFlows } from './listed-flows.js';
import { type ReadOptions, refused, settle } from './settle.js';
import { readIfPasted } from './tables/read-rows.js';
import { type Understanding, understand } from './understand.js';
import { tokenize } from './values/tokens.js';

const STEPS_FOR_A_CHARACTER = 150;

/** Text in; the one reading that makes sense out, or a Problem on its `reading`. */
export function readText(raw: string, settings: ReadOptions): Understanding {
  const tooLong = (limit: string): Understanding =>
    refused('', settings.today, problem('too_large', `That is longer than the ${limit}.`));
  if (raw.length > LIMITS.flowsCharacters) return tooLong('2,000,000 characters that I can take');
  spend(STEPS_FOR_A_CHARACTER * raw.length);
  const text = cleanText(raw);
  const pasted = readIfPasted(text, settings);
  if (pasted) return pasted;

  if (text.length > LIMITS.questionCharacters && !isListOfFlows(tokenize(text.slice(0, 200))))
    return tooLong('1,000 characters that a question can have');
  const tokens = tokenize(text);
  // Commas inside a run of digits can each turn out to separate two flows.
  if (Math.max(tokens.length, text.split(',').length) > 6 * LIMITS.flows)
    return tooLong('50,000 cash flows that I can take');
  if (tokens.length === 0)
    return refused(
      text,
      settings.today,
      problem('missing', 'What would you like to know? Give two amounts and a term.'),
    );
  return settle((choose) => {
    spend(STEPS_FOR_A_CHARACTER * text.length);
    return understand(text, tokens, settings.today, choose);
  }, settings);
}
