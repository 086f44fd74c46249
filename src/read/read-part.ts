import { type Deal, kindOf, NO_DEAL, without } from '../deals/kinds.js';
import { solveDeals } from '../deals/solve.js';
import { LIMITS } from '../limits.js';
import { isProblem, type Suggestion } from '../report/problem.js';
import { formulaStart, readFormula } from './exact/formulas.js';
import { readExact } from './exact/read-exact.js';
import { readAfresh } from './fresh.js';
import { isListOfFlows } from './listed-flows.js';
import { adoptNotation } from './notation/adopt.js';
import { hasAmounts, type Noted, readNotation } from './notation/read-notation.js';
import { mayChangeTheDeal, readList } from './options.js';
import type { Part } from './part.js';
import { readProse } from './prose/verdict.js';
import { findSlips, type Slip } from './slips.js';
import type { Reading } from './values/reading.js';
import { scan, scopeOf } from './values/scan.js';
import type { Token } from './values/tokens.js';

function sure(deal: Deal): Part {
  return { deals: [deal], reply: 'sure' };
}

function asFlows({ text }: Reading): Suggestion {
  return { label: 'Read them as cash flows', question: `flows ${text}` };
}

export function isShortEnough(tokens: Token[]): boolean {
  return (
    tokens.length <= LIMITS.questionCharacters &&
    tokens.filter(({ kind }) => kind === 'number').length <= LIMITS.numbersInDeal
  );
}

/** Beside a list of flows, signed numbers are another. */
function isListLike(tokens: Token[], first: Deal | undefined): boolean {
  return (
    first !== undefined &&
    'amounts' in first &&
    tokens.some(({ key }) => key === '-') &&
    tokens.every(({ kind, key }) => key !== '%' && (kind !== 'word' || key === 'x' || key === 'k'))
  );
}

/** Flows with a story round them have their signs in its words, so the model reads those. */
function readFlows(tokens: Token[], reading: Reading, first: Deal | undefined): Part {
  const earlier = reading.problem;
  const list = readList(tokens, reading);
  if (!isListOfFlows(tokens) && first && 'amounts' in first && !list.dates) list.frequency ??= first.frequency;
  const hasStory = tokens.findIndex(({ kind }) => kind === 'number') > 3;
  const isPlain = !reading.problem && (list.amounts.some((amount) => amount < 0) || !hasStory);
  const isOnlyAList =
    tokens[0]?.key === kindOf(list).lead || !isShortEnough(tokens) || reading.problem?.code === 'too_large';
  if (isPlain || isOnlyAList || tokens.some(mayChangeTheDeal)) return sure(list);
  const fault = reading.problem;
  reading.problem = earlier;
  const prose = readProse(tokens, reading);
  if (prose.reply !== 'ask') return prose;
  reading.problem = fault;
  return fault ? sure(list) : { ...sure(list), reply: 'likely', adopt: () => reading.doubt() };
}

/** The deal that a slip's correction gives, if that is notation and lacks nothing. */
function correctedDeal(
  { corrections }: Slip,
  tokens: Token[],
  reading: Reading,
  first: Deal | undefined,
): Deal | undefined {
  const [start = 0, end = 0] = [tokens[0]?.start, tokens.at(-1)?.end];
  const [before, after] = [
    /^(?:.*\b(?:vs|versus)\b)?/is.exec(reading.text.slice(0, start))?.[0].length ?? 0,
    /\b(?:vs|versus)\b.*/is.exec(reading.text.slice(end))?.[0].length ?? 0,
  ];
  for (const { question } of corrections) {
    const fresh = readAfresh(question.slice(before, question.length - after), reading.today);
    const noted = readNotation(scopeOf(fresh.tokens, fresh.reading, false), first);
    if (noted?.standing === 'whole') return noted.deal;
  }
  return undefined;
}

function slipped({ code, message, span, corrections, field }: Slip, deals: Deal[], reading: Reading): Part {
  const adopt = (): void => {
    if (field) reading.loose[field] = reading.slice(span);
    if (reading.text.startsWith('-')) reading.repairs.push(asFlows(reading));
    reading.refuse(code, message, span, corrections);
  };
  return { deals: deals.map((deal) => without(deal, [field])), reply: 'ask', adopt };
}

function hasNoSolution({ deals }: Part, { notation }: Reading): boolean {
  const solved = solveDeals({ deals, style: notation.style });
  return isProblem(solved) && solved.code === 'no_solution';
}

/** Notation, then prose. A slip is asked about if notation is all that it spoils, or if nothing else makes sense. */
function readWords(tokens: Token[], reading: Reading, first: Deal | undefined): Part {
  const scope = scopeOf(tokens, reading, false);
  const slips = findSlips(tokens, scan(tokens, reading, false), reading);
  for (const slip of slips) {
    const deal = correctedDeal(slip, tokens, reading, first);
    if (deal) return slipped(slip, [deal], reading);
  }
  const noted = readNotation(scope, first);
  const asNoted = (own: Noted, reply: Part['reply']): Part => ({
    deals: [own.deal],
    reply,
    adopt: () => {
      adoptNotation(own, scope);
      if (reply === 'likely') reading.doubt();
    },
  });
  if (noted?.standing === 'whole') return asNoted(noted, 'sure');
  const prose = readProse(tokens, reading, noted);
  const isTerse = tokens.filter(({ kind }) => kind === 'word').length <= 3;
  const slip = slips.find(({ code, field }) => isTerse && !field && (prose.reply === 'ask' || code === 'ambiguous'));
  if (slip) return slipped(slip, prose.deals, reading);
  if (prose.reply !== 'ask' || !noted || (noted.standing === 'full' && hasNoSolution(prose, reading))) return prose;
  return asNoted(noted, noted.standing === 'odd' ? 'likely' : 'ask');
}

/** Sends tokens to the first reader that takes them. `first` is a deal that they are compared with. */
export function readPart(tokens: Token[], reading: Reading, first: Deal | undefined): Part {
  const openAt = formulaStart(tokens);
  if (openAt !== undefined) return sure(readFormula(tokens, openAt, reading));
  const exact = readExact(tokens, reading);
  // Beside another deal, a bare "at 6%" is that deal at another rate.
  const isVariant = first && exact && tokens[0]?.key !== 'rate' && !kindOf(exact).lead && !hasAmounts(exact);
  if (exact && !isVariant) return sure(exact);
  if (isListOfFlows(tokens) || isListLike(tokens, first)) return readFlows(tokens, reading, first);
  if (isShortEnough(tokens)) return readWords(tokens, reading, first);
  const message = 'That is more than 20 numbers for one deal. For a list of cash flows, start with the word flows.';
  reading.refuse('too_large', message, undefined, [asFlows(reading)]);
  return sure(NO_DEAL);
}
