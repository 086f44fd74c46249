import type { Deal } from '../../calculators/kinds.js';
import type { Side } from '../../calculators/shared/deal.js';
import type { Deductions } from '../../calculators/shared/deductions.js';
import { attachFrequencies, findCounts } from '../attach.js';
import { Facts } from '../facts.js';
import { isListOfFlows, readPhrases } from '../phrases.js';
import type { Reading } from '../reading.js';
import type { Token } from '../tokens.js';
import { readBond } from './bond.js';
import { readFlows } from './flows.js';
import { isPayment, readLoan, readSavings, termOfPeriods } from './instalments.js';
import { takeDeductions } from './rates.js';
import { sideOf } from './sides.js';
import { formulaStart, readSpreadsheet } from './spreadsheet.js';
import { readSum } from './sum.js';
import { type Timing, takeTiming } from './time.js';

type Kind = 'sum' | 'loan' | 'savings';

function readCredit(facts: Facts, deductions: Deductions): Deal | undefined {
  const terms = facts.reading.at('terms', facts.take('invoice terms', 'credit'));
  if (!terms) return undefined;
  const invoice = facts.reading.at(
    'invoice',
    facts.take('invoice amount', 'amount', ({ per }) => !per),
  );
  facts.finish('invoice terms');
  const { discount, discountDays, netDays } = terms;
  return { kind: 'credit', discount, discountDays, netDays, invoice: invoice?.value, ...deductions };
}

/** "1000 1080 a year" has no other term, so "a year" is the term and not a yearly payment. */
function articleAsTerm(facts: Facts, timing: Timing): Timing {
  const [first, second, third] = facts.peek('amount');
  if (
    timing.term ||
    third ||
    !first ||
    first.per ||
    !second?.per ||
    facts.peek('percent').length + facts.peek('count').length > 0
  )
    return timing;
  if (
    !/\sa\s+\w+$/i.test(facts.reading.slice(second)) ||
    second.value < first.value / 2 ||
    facts.word((cue) => cue.kind === 'savings')
  )
    return timing;
  const term = termOfPeriods(1, second.per);
  second.per = undefined;
  return { ...timing, term };
}

/** With regular payments but no word for the kind, the verbs decide, or else what makes a whole question. */
function kindOfInstalments(facts: Facts): Kind {
  const [payment] = facts.peek('amount', isPayment);
  if (payment?.cues.some(({ cue }) => cue.role === 'gets')) return 'loan';
  const lean = facts.word((cue) => cue.leans && cue.role === 'start') ?? facts.word((cue) => cue.leans);
  if (lean?.cue.leans) return lean.cue.leans;
  const [lump] = facts.peek('amount', (fact) => !isPayment(fact));
  const isLoanShaped = lump && lump.role !== 'end' && (!payment || lump.at < payment.at);
  return facts.reading.choose<Kind>(`kind ${facts.phrases[0]?.start}`, [
    { value: 'loan', label: 'It is a loan' },
    { value: 'savings', label: 'It is savings', cost: isLoanShaped ? 1 : 0 },
  ]);
}

function kindOf(facts: Facts, timing: Timing, earlier: Deal | undefined): Kind {
  const amounts = facts.peek('amount');
  const [first, second] = amounts;
  const hasRate = facts.peek('percent').length > 0;
  const isRegular =
    amounts.some((fact) => isPayment(fact) || fact.role === 'balloon') ||
    facts.peek('count').length > 0 ||
    facts.word((cue) => cue.flag === 'in advance') !== undefined ||
    facts.dangling.some(({ cue, per }) => cue.role === 'payment' || (cue.leans && per)) ||
    (amounts.length > 0 &&
      facts.peek(
        'frequency',
        ({ said, value, at, cues }) =>
          (said === 'per' ? value !== 'annually' : cues.some(({ cue }) => cue.leans || cue.role === 'pays')) &&
          !facts.peek('percent', (rate) => at - rate.at > 0 && at - rate.at <= 1 + rate.cues.length).length,
      ).length > 0);
  const spoken =
    facts.word((cue) => cue.kind === 'savings') && facts.word((cue) => cue.kind === 'loan')
      ? undefined
      : facts.word((cue) => cue.kind === 'loan' || cue.kind === 'savings')?.cue.kind;
  // In "loan 300k 6% 30 years vs 300k 5% 15 years", the second deal is a loan too.
  const inherits =
    (earlier?.kind === 'loan' || earlier?.kind === 'savings') &&
    !facts.word((cue) => cue.side || cue.isName) &&
    (isRegular || (earlier.kind === 'loan' && first && !second));
  const named = spoken ?? (inherits ? earlier.kind : undefined);
  if (isRegular) return named === 'loan' || named === 'savings' ? named : kindOfInstalments(facts);

  const hasChange =
    facts.peek('multiple').length > 0 ||
    amounts.some(({ role, sign }) => role === 'interest' || role === 'gain' || sign === '+');
  if (!named || hasChange || (!first && !timing.term && hasRate)) return 'sum';
  const choose = (kind: Kind, label: string, otherwise: string): Kind =>
    facts.reading.choose<Kind>(`kind ${facts.phrases[0]?.start}`, [
      { value: kind, label },
      { value: 'sum', label: otherwise },
    ]);
  if (named === 'loan') {
    if (!first || !second || second.role === 'term') return 'loan';
    if (second.value >= first.value) return 'sum';
    return second.role === 'end' ? choose('loan', 'It is paid every month', 'It is paid once') : 'loan';
  }
  if (second) return hasRate && timing.term ? 'savings' : 'sum';
  if (!first || first.role === 'end' || !hasRate || !timing.term) return 'savings';
  if (
    first.link === 'for' ||
    (facts.word((cue) => cue.asks === 'something')?.key === 'how much' &&
      first.cues.some(({ cue }) => cue.kind) === false)
  )
    return 'savings';
  const amount = facts.reading.slice(first);
  return first.role === 'start' ? 'sum' : choose('savings', `${amount} is the goal`, `${amount} is saved once`);
}

/** "how long" with a term, or "what rate" with a rate, would be answered with something else. */
function checkAsked(deal: Deal, facts: Facts): void {
  const asked = facts.word((cue) => cue.asks === 'term' || cue.asks === 'rate');
  const isGiven =
    asked?.cue.asks === 'term'
      ? 'term' in deal && deal.term
      : deal.kind !== 'conversion' && 'rate' in deal && deal.rate && !deal.fee;
  if (asked && isGiven) {
    facts.reading.refuse(
      'conflict',
      `You ask ${facts.reading.quote(asked)}, but the ${asked.cue.asks} is given too. Leave out the one you want to know.`,
      asked,
    );
  }
}

/** Reads one deal. In a comparison, `earlier` is the first deal, which the others take after. */
export function readDeal(tokens: Token[], reading: Reading, earlier?: Deal): Deal {
  const openAt = formulaStart(tokens);
  if (openAt !== undefined) return readSpreadsheet(tokens, openAt, reading);
  const isSignedList =
    tokens.some(({ key }) => key === '-') &&
    tokens.every(({ kind, key }) => key !== '%' && (kind !== 'word' || key === 'x' || key === 'k'));
  const isFlows = isListOfFlows(tokens) || (earlier?.kind === 'flows' && isSignedList);
  const phrases = readPhrases(tokens, reading, isFlows);
  if (isFlows) {
    const flows = readFlows(phrases, reading);
    return earlier?.kind === 'flows' && !isListOfFlows(tokens) && !flows.dates
      ? { ...flows, frequency: earlier.frequency }
      : flows;
  }

  const facts = new Facts(findCounts(attachFrequencies(phrases, reading), reading), reading);
  const deductions = takeDeductions(facts);
  const credit = readCredit(facts, deductions);
  if (credit) return credit;
  if (facts.word((cue) => cue.kind === 'bond')) return readBond(facts, takeTiming(facts, true), deductions);

  const timing = articleAsTerm(facts, takeTiming(facts));
  const side: Side | undefined = sideOf(facts);
  const kind = kindOf(facts, timing, earlier);
  const isLoanOfOneSum = facts.word((cue) => cue.kind === 'loan') !== undefined;
  const deal =
    kind === 'loan'
      ? readLoan(facts, timing, deductions, side)
      : kind === 'savings'
        ? readSavings(facts, timing, deductions)
        : readSum(facts, timing, deductions, side ?? (isLoanOfOneSum ? 'borrower' : undefined));
  checkAsked(deal, facts);
  return deal;
}
