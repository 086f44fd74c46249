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

export function settle(read: Parameters<typeof explore<Understanding>>[0], { isWhole }: ReadOptions): Understanding {
  let likely: Understanding | undefined;
  const {
    plainest,
    whole: sure,
    gaveUp,
  } = explore(read, (understood) => {
    const { question, reading } = understood;
    const hasAnswer = !reading.problem && isWhole(question);
    if (hasAnswer && !reading.isSure) likely ??= understood;
    return hasAnswer && reading.isSure;
  });
  // What the rules can read is not up against what the model can.
  const ruled = sure.filter(({ result }) => result.reading.explanations.length === 0);
  const whole = ruled.length > 0 ? ruled : sure;
  const distinct =
    whole.length > 1
      ? [...new Map(whole.map((run) => [JSON.stringify(run.result.question.deals), run])).values()]
      : whole;
  const result = distinct[0]?.result ?? likely ?? plainest.result;
  if (distinct.length > 1) result.reading.problem = askWhich(distinct);
  else if (gaveUp)
    result.reading.problem ??= problem(
      'ambiguous',
      'That can be read in too many ways. Write the amounts in full, with no spaces inside them.',
    );
  return result;
}
