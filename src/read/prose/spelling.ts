import { distance } from 'fastest-levenshtein';
import type { Token } from '../values/tokens.js';
import { ADVERBS, COMPOUNDING_WORDS, MAGNITUDES, NUMBER_WORDS, PER_WORDS, PERIODS } from '../values/units.js';

const UNITS = 'years months weeks days quarters year month week percent million billion thousand lakh crore'.split(' ');
const SPACINGS =
  'monthly quarterly annually weekly yearly daily compounded compounding continuous continuously semiannually'.split(
    ' ',
  );
/** Words in their own right, which lie one slip from a word that we know. */
const NO_SLIPS = new Set(
  'dad dads yeah yours mouth weak lake lack core chore dairy daisy weakly invent infest invert barrow burrow compounder pavement'.split(
    ' ',
  ),
);
const ENDING = /^(?:s|d|ed|ing|or|er|ee|ly)?$/;

function sorted(word: string): string {
  return [...word].sort().join('');
}

/** The known word that this is one slip from: a letter added, dropped or changed, or two swapped. */
export function nearestOf(known: string[], key: string): string | undefined {
  const near = known.filter((each) => each[0] === key[0] && Math.abs(each.length - key.length) < 4);
  const isForm = near.some((each) => key.startsWith(each) && ENDING.test(key.slice(each.length)));
  if (key.length < 3 || isForm || NO_SLIPS.has(key)) return undefined;
  return near.find(
    (each) =>
      !each.startsWith(key) &&
      (each.length < 8 || each.slice(0, -1) !== key.slice(0, -1)) &&
      (distance(each, key) === 1 || (distance(each, key) === 2 && sorted(each) === sorted(key))),
  );
}

/** The unit or the spacing that the word at `at` is a slip for. */
export function unitMeant(tokens: Token[], at: number): string | undefined {
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (token?.kind !== 'word' || [PERIODS, MAGNITUDES, ADVERBS, COMPOUNDING_WORDS].some((known) => known.has(token.key)))
    return undefined;
  const wantsUnit = (before?.kind === 'number' && !before.isMoney) || PER_WORDS.has(before?.key ?? '');
  const unit = wantsUnit ? nearestOf(UNITS, token.key) : undefined;
  return unit ?? (token.key.length > 4 ? nearestOf(SPACINGS, token.key) : undefined);
}

const RUN_TOGETHER = /^(\p{L}{3,}?)(years|months|days|monthly|quarterly|semiannually|annually)$/u;

/** "fiveyears", "compoundedmonthly". */
function unjoined(token: Token): Token[] {
  const [, first, second] = (!ADVERBS.has(token.key) && RUN_TOGETHER.exec(token.key)) || [];
  if (!first || !second || !(NUMBER_WORDS.has(first) || COMPOUNDING_WORDS.has(first))) return [token];
  const middle = token.start + first.length;
  return [
    { ...token, key: first, end: middle },
    { ...token, key: second, start: middle },
  ];
}

/** A misspelt unit would change what its value is, so it is put right before values are read. */
export function correctUnits(tokens: Token[]): Token[] {
  return tokens.flatMap((token, at) => {
    const key = unitMeant(tokens, at);
    return key ? { ...token, key } : unjoined(token);
  });
}
