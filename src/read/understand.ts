import type { Deal } from '../deals/kinds.js';
import type { Question } from '../deals/question.js';
import { LIMITS } from '../limits.js';
import type { Span } from '../report/problem.js';
import { readDeals } from './deals.js';
import { formulaStart } from './exact/formulas.js';
import { isListOfFlows } from './listed-flows.js';
import type { Choose } from './values/choices.js';
import { splitCommaLists } from './values/digit-groups.js';
import { takeMoneyMarks } from './values/money-marks.js';
import { gatherEvidence, Notation } from './values/notation.js';
import { Reading } from './values/reading.js';
import type { Token } from './values/tokens.js';

/** One way to read a text. When `reading.problem` is set, `question` is only what was understood. */
export interface Understanding {
  question: Question;
  reading: Reading;
  /** For a comparison: where each deal was typed. */
  parts: Span[];
}

const VERSUS = /^(?:vs|versus)$/;

function splitAtVersus(tokens: Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const [at, token] of tokens.entries()) {
    if (VERSUS.test(token.key)) parts.push([]);
    else if (token.key !== '.' || !VERSUS.test(tokens[at - 1]?.key ?? '')) parts.at(-1)?.push(token);
  }
  return parts;
}

export function understand(text: string, tokens: Token[], today: number, choose: Choose): Understanding {
  const notation = new Notation();
  const reading = new Reading(text, today, notation, choose);
  const typed = splitAtVersus(tokens[0]?.key === 'compare' ? tokens.slice(1) : tokens);
  if (typed.length > LIMITS.comparedDeals) reading.refuse('too_large', 'I can compare up to five deals at once.');
  if (typed.length > 1 && typed.some((part) => part.length === 0))
    reading.refuse('missing', 'Put a whole deal on each side of vs.');
  const parts = typed.slice(0, LIMITS.comparedDeals).map((part) => {
    const plain = takeMoneyMarks(part, reading);
    return formulaStart(plain) === undefined ? splitCommaLists(plain, isListOfFlows(plain)) : plain;
  });
  notation.evidence = gatherEvidence(parts.filter((part) => formulaStart(part) === undefined).flat());
  const deals: Deal[] = readDeals(parts, reading);
  return {
    question: { deals, style: notation.style },
    reading,
    parts:
      deals.length === typed.length
        ? typed.map((part) => ({ start: part[0]?.start ?? 0, end: part.at(-1)?.end ?? 0 }))
        : [],
  };
}
