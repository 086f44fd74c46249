import type { Question } from '../deals/question.js';
import { type Problem, problem } from '../report/problem.js';
import { spell } from './exact/spell.js';
import type { Understanding } from './understand.js';
import { explore, type Run } from './values/choices.js';
import { Notation } from './values/notation.js';
import { Reading } from './values/reading.js';

export interface ReadOptions {
  /** Days since 1970, in UTC. */
  today: number;
  /** Whether a question has all that it needs and no more; it settles which of several readings is meant. */
  isWhole: (question: Question) => boolean;
}

export function refused(text: string, today: number, fault: Problem): Understanding {
  const reading = new Reading(text, today, new Notation(), (_, options) => options[0].value);
  reading.problem = fault;
  return {
    question: { deals: [{ kind: fault.field === 'flows' ? 'flows' : 'sum', amounts: [] }] },
    reading,
    parts: [],
  };
}

function askWhich(runs: Run<Understanding>[]): Problem {
  const differing = (run: Run<Understanding>): string[] =>
    [...run.picks]
      .filter(([key, label]) => runs.some((other) => other.picks.get(key) !== label))
      .map(([, label]) => label);
  const suggestions = runs
    .slice(0, 4)
    .map((run) => ({ label: differing(run).join(', '), question: spell(run.result.question) }));
  const ways = runs.length === 2 ? 'two ways' : 'several ways';
  return problem('ambiguous', `That can be read ${ways}, and they give different answers. Which do you mean?`, {
    span: runs[0]?.result.reading.spans.get('unclear'),
    suggestions,
  });
}

const MOST_WORDS_IF_TERSE = 6;

/** In a terse text, the rules' reading of four spaces as digit groups is likelier than any reading by the model. */
function surchargeOf({ reading }: Understanding): number {
  const isTerse = (reading.text.match(/\p{L}+/gu)?.length ?? 0) <= MOST_WORDS_IF_TERSE;
  return isTerse && reading.explanations.length > 0 ? 4.5 : 0;
}

/** What the rules read beats what the model does, and what it is sure of beats what is likely. */
function firmnessOf({ result: { reading } }: Run<Understanding>): number {
  return Number(reading.isSure) + Number(reading.explanations.length === 0);
}

export function settle(read: Parameters<typeof explore<Understanding>>[0], { isWhole }: ReadOptions): Understanding {
  const { plainest, whole, gaveUp } = explore(
    read,
    ({ question, reading }) => !reading.problem && isWhole(question),
    surchargeOf,
  );
  const firmest = whole.filter((run) => firmnessOf(run) === Math.max(...whole.map(firmnessOf)));
  const distinct =
    firmest.length > 1
      ? [...new Map(firmest.map((run) => [JSON.stringify(run.result.question.deals), run])).values()]
      : firmest;
  const { result, cost } = distinct[0] ?? plainest;
  // The model can make sense of almost any numbers, so its doing so does not prove an unusual way of writing them.
  if (cost > plainest.cost && result.reading.explanations.length > 0) result.reading.doubt();
  if (distinct.length > 1) result.reading.problem = askWhich(distinct);
  else if (gaveUp)
    result.reading.problem ??= problem(
      'ambiguous',
      'That can be read in too many ways. Write the amounts in full, with no spaces inside them.',
    );
  return result;
}
