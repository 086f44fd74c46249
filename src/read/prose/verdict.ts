import { givenSlots } from '../../deals/kind.js';
import { type Deal, kindOf } from '../../deals/kinds.js';
import { valueProblem } from '../../deals/slots/check.js';
import { nameOf } from '../../deals/slots/slot.js';
import type { Formatter } from '../../report/format.js';
import { isProblem, type Problem, problem, type Suggestion } from '../../report/problem.js';
import { offerOf } from '../offers.js';
import type { Reading } from '../values/reading.js';
import { allEvidence, type Candidate, type Ranking, rank, type Setting } from './candidates.js';
import { doubtOf, isImplausible, leftOut } from './doubts.js';
import type { Sentence } from './sentence.js';

/** Sure, unsure or no reading. Nothing is written to the `Reading` until a verdict is adopted. */
export interface Verdict {
  sentence: Sentence;
  ranking: Ranking;
  best: Candidate | undefined;
  /** The next best reading with another answer. */
  rival: Candidate | undefined;
  problem: Problem | undefined;
  isSure: boolean;
}

/** How far a reading must lead to be answered. */
const CLEAR_LEAD = 2;
const LEAD_IF_QUESTION_UNREAD = 3.5;

const MOST_OFFERED = 3;

const POINTER =
  "I work out what a deal earns or costs, and I can't see one there. Give me some figures, such as 5000 6000 12 months.";

function isWhole({ result }: Candidate): boolean {
  return !isProblem(result);
}

/** Readings that give the same figure are one reading. */
export function distinct(candidates: Candidate[]): Candidate[] {
  const answers = new Map<string, Candidate>();
  for (const each of candidates) {
    const { result, deal } = each;
    const answer =
      !result || isProblem(result)
        ? JSON.stringify(deal)
        : `${result.answer.name === 'rate'} ${(result.foundForce !== undefined && result.answer.name === 'rate' ? result.foundForce : result.answer.value).toPrecision(7)}`;
    if (!answers.has(answer)) answers.set(answer, each);
  }
  return [...answers.values()];
}

function offer({ deal }: Candidate, format: Formatter): Suggestion {
  return offerOf({ deals: [deal], style: format.style });
}

export function judge(sentence: Sentence, reading: Reading, setting: Setting): Verdict {
  const ranking = rank(sentence, setting);
  const whole = distinct(ranking.candidates.filter(isWhole));
  const [best] = ranking.candidates;
  const rival = whole[best && isWhole(best) ? 1 : 0];
  const verdict = (fault: Problem | undefined): Verdict => ({
    sentence,
    ranking,
    best,
    rival,
    problem: fault,
    isSure: !fault && best !== undefined && isWhole(best),
  });
  const isWorded = best && allEvidence(best).some(({ words, weight }) => words.length > 0 && weight >= 2);
  const hasFigures =
    sentence.says('A.* (A|T|N), T.* A, M, R, P, X, L, ^A$, T(?<=(loan|sav|invest|rate|interest).*)') ||
    (sentence.says('A') && isWorded);
  if (!best || (!hasFigures && !setting.base))
    return verdict(problem(sentence.says('A, P, T, X') ? 'missing' : 'unreadable', POINTER));

  const doubt = doubtOf(sentence, best, ranking, reading);
  const lead = best.weight - (rival?.weight ?? Number.NEGATIVE_INFINITY);
  // A rival that leaves a word or a value unexplained has to be nearer.
  const isClose =
    rival !== undefined &&
    lead < (ranking.hasQuestion && !best.isAsked ? LEAD_IF_QUESTION_UNREAD : CLEAR_LEAD) &&
    (lead < CLEAR_LEAD / 2 || !doubtOf(sentence, rival, ranking, reading));
  if (!doubt && !isClose && isWhole(best)) return verdict(undefined);
  const mostLeftOut = leftOut(sentence, best).length + (isWhole(best) ? 0 : 1);
  const offered = whole
    .filter(
      (each) =>
        leftOut(sentence, each).length <= mostLeftOut && (!isImplausible(each) || isImplausible(whole[0] ?? each)),
    )
    .slice(0, MOST_OFFERED);
  const suggestions = offered.map((each) => offer(each, setting.format));
  if (isProblem(best.result) && (!isClose || suggestions.length === 0)) {
    const fault =
      doubt && best.result.code === 'missing'
        ? { message: `${doubt.message} ${best.result.message}`, span: doubt.span }
        : {};
    return verdict({ ...best.result, ...fault, suggestions: [...best.result.suggestions, ...suggestions] });
  }
  const question = suggestions.length > 1 ? 'Which do you mean?' : suggestions.length === 1 ? 'Do you mean this?' : '';
  return verdict(
    problem('ambiguous', [doubt?.message, question].filter(Boolean).join(' '), {
      ...(doubt?.span && { span: { start: doubt.span.start, end: doubt.span.end } }),
      suggestions,
    }),
  );
}

/** Takes a verdict as the reading of its text: where each value was typed, and what was guessed. */
export function adopt(
  { sentence, ranking, best, rival, problem: fault }: Verdict,
  reading: Reading,
  format: Formatter,
): Deal {
  reading.problem ??= fault;
  if (!best) return { kind: 'sum' };
  const { slots } = kindOf(best.deal);
  for (const { at, fills } of best.moves) for (const [id] of fills) reading.at(id, sentence.items[at ?? -1]);
  if (fault || !rival || best.weight - rival.weight > CLEAR_LEAD + 1 || doubtOf(sentence, rival, ranking, reading))
    return best.deal;
  const slotOf = ({ moves }: Candidate, at: number | undefined): string | undefined =>
    moves.find((move) => move.at === at)?.fills[0]?.[0];
  const guessed = best.moves.find(
    ({ at }) => sentence.items[at ?? -1]?.type === 'amount' && slotOf(best, at) !== slotOf(rival, at),
  );
  const [item, slot] = [sentence.items[guessed?.at ?? -1], slots[guessed?.fills[0]?.[0] ?? '']];
  if (item && slot) reading.note(`${reading.slice(item)} is the ${nameOf({ ...slot, short: slot.label })}`);
  const { label, question } = offer(rival, format);
  reading.isSure = false;
  reading.alternatives.push({ label, question });
  return best.deal;
}

/** What was understood of a deal that could not be answered. */
export function sayUnderstood(deal: Deal, format: Formatter): string {
  const { slots } = kindOf(deal);
  return givenSlots(slots, deal)
    .flatMap(([id, slot, value]) => {
      const shown = valueProblem(id, slot, value) ? undefined : slot.type.show(value, format);
      return shown ? [`${nameOf(slot)} ${shown}`] : [];
    })
    .join(', ');
}
