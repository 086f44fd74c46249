import { distance } from 'fastest-levenshtein';
import type { Suggestion } from '../problem.js';
import type { Reading } from './reading.js';
import { spanOf, type Token } from './tokens.js';
import { CUES } from './words/cues.js';
import {
  ADVERBS,
  COMPOUNDING_WORDS,
  CONTINUOUS_WORDS,
  MAGNITUDES,
  MULTIPLES,
  PERCENT_POWERS,
  PERIODS,
} from './words/units.js';

function sortedLetters(word: string): string {
  return [...word].sort().join('');
}

/** The known words nearest to a slip, best first, or none if all are far. */
function nearestWords(word: string): string[] {
  const known = [
    PERIODS,
    ADVERBS,
    MAGNITUDES,
    PERCENT_POWERS,
    MULTIPLES,
    COMPOUNDING_WORDS,
    CONTINUOUS_WORDS,
    CUES,
  ].flatMap((words) => [...words.keys()]);
  return known
    .filter((each) => each.length > 2 && !each.includes(' '))
    .map((each) => ({
      each,
      slips: sortedLetters(each) === sortedLetters(word) && distance(each, word) <= 2 ? 0.5 : distance(each, word),
    }))
    .filter(({ slips }) => slips <= (word.length > 5 ? 2 : 1))
    .sort((a, b) => a.slips - b.slips)
    .slice(0, 1)
    .map(({ each }) => each);
}

export function reportUnknown(tokens: Token[], at: number, reading: Reading): void {
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (!token || reading.problem) return;
  const number = before?.kind === 'number' ? before : undefined;
  if (number && !token.gap && /^[ol]+$/i.test(token.text)) {
    const after = tokens[at + 1];
    const span = spanOf(number, after?.kind === 'number' && !after.gap ? after : token);
    const digits = reading.slice(span).replace(/o/gi, '0').replace(/l/gi, '1');
    reading.refuse('unreadable', `${reading.quote(span)} has letters among its digits.`, span, [
      reading.rewrite(span, digits),
    ]);
    return;
  }
  if (PERIODS.has(token.key)) {
    reading.refuse('missing', `How many? Put a number before ${reading.quote(token)}.`, token);
    return;
  }
  const suggestions: Suggestion[] =
    token.kind === 'word' && token.text.length <= 30
      ? nearestWords(token.key).map((word) =>
          reading.rewrite(token, word, `Use ${number && !CUES.has(word) ? `${number.text} ` : ''}${word}`),
        )
      : [];
  if (suggestions.length === 0) suggestions.push(reading.rewrite(token, '', `Leave out ${reading.quote(token)}`));
  reading.refuse('unreadable', `I don't know ${reading.quote(token)}.`, token, suggestions);
}
