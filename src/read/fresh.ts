import type { Choose } from './values/choices.js';
import { splitCommaLists } from './values/digit-groups.js';
import { takeMoneyMarks } from './values/money-marks.js';
import { gatherEvidence, Notation } from './values/notation.js';
import { Reading } from './values/reading.js';
import { type Token, tokenize } from './values/tokens.js';

const plainest: Choose = (_, options) => options[0].value;

/** The tokens of a text that is one deal or less, with a reading of its own. */
export function readAfresh(text: string, today: number, choose = plainest): { tokens: Token[]; reading: Reading } {
  const reading = new Reading(text, today, new Notation(), choose);
  const tokens = splitCommaLists(takeMoneyMarks(tokenize(text), reading), false);
  reading.notation.evidence = gatherEvidence(tokens);
  return { tokens, reading };
}
