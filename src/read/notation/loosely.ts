import type { Description } from '../../deals/kind.js';
import type { Token } from '../values/tokens.js';
import { ADVERBS, PERIODS } from '../values/units.js';
import { labelsOf } from './pieces.js';

/** For words that add to a deal which is already known, where notation can be looser. */

const LITTLE = new Set('a an the of is was were are be by its it my our'.split(' '));
/** They are labels, but mean too much else to count on. */
const COMMON = new Set('in for over at on to from as of with then first only made rate discount interest'.split(' '));

/** So that "a fee of 300" is "fee 300". The "a" of "a month" and the "of" of "payments of" stay. */
export function withoutLittleWords(tokens: Token[]): Token[] {
  return tokens.filter(
    ({ key }, at) =>
      !LITTLE.has(key) || (key === 'a' && PERIODS.has(tokens[at + 1]?.key ?? '')) || tokens[at - 1]?.key === 'payments',
  );
}

/** Whether a word means something in this kind's notation, so that passing over it would lose that. */
export function isOwnWord({ slots }: Description, { key }: Token): boolean {
  const isLabel = Object.values(slots).some((slot) => labelsOf(slot).some((label) => label.split(' ').at(-1) === key));
  return (isLabel && !COMMON.has(key)) || key === '%' || ADVERBS.has(key) || (PERIODS.has(key) && key.length > 1);
}
