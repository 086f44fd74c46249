import { faultInQuestion, type Question } from './deals/question.js';
import { solveDeals } from './deals/solve.js';
import { dayOf } from './finance/calendar.js';
import { sayUnderstood } from './read/offers.js';
import { readText } from './read/read.js';
import type { ReadOptions } from './read/settle.js';
import type { Understanding } from './read/understand.js';
import { Formatter } from './report/format.js';
import { isProblem, type Problem, problem, type Suggestion } from './report/problem.js';
import type { Report } from './report/report.js';
import { OPTION_NAMES } from './report/schedule.js';
import { type Solved, solve } from './solve.js';

export interface CalculateOptions {
  /** The moment that "today" refers to, taken as a UTC date. */
  now?: Date;
}

/** A solved question, or why there is none. Either way, `understood` is what was read. */
export interface Answer {
  result: Solved | Problem;
  understood: Understanding;
}

const MOST_SUGGESTIONS = 8;

function isWhole(question: Question): boolean {
  // Flows can be slow to solve, and need only be a list.
  if (question.deals.some((deal) => 'amounts' in deal))
    return question.deals.every((deal) => !('amounts' in deal) || deal.amounts.length > 1);
  const solved = solveDeals(question);
  return !isProblem(solved) || solved.code === 'no_solution';
}

export function readOptions({ now = new Date() }: CalculateOptions): ReadOptions {
  return { today: dayOf(now), isWhole };
}

/** A suggestion is worth offering if it gives an answer, or leads to a further choice that does. */
function leadsToAnswer(understood: Understanding, reread: (question: string) => Understanding, depth: number): boolean {
  const fault = understood.reading.problem;
  if (!fault) return !isProblem(solveDeals(understood.question));
  if (fault.field === 'worth') return fault.code === 'missing';
  const isTableChoice = fault.code === 'ambiguous' && fault.field === 'flows';
  return (
    isTableChoice &&
    depth > 0 &&
    fault.suggestions.some(({ question }) => leadsToAnswer(reread(question), reread, depth - 1))
  );
}

/** Solves what was read. `reread` reads a suggestion, so that only those that work are offered. */
export function answerFrom(understood: Understanding, reread: (question: string) => Understanding): Answer {
  const { question, reading, parts } = understood;
  const working = (suggestions: Suggestion[]): Suggestion[] =>
    suggestions
      .slice(0, MOST_SUGGESTIONS)
      .filter((suggestion) => leadsToAnswer(reread(suggestion.question), reread, 3));
  const result = reading.problem ?? solve(question);
  if (!isProblem(result)) {
    const assumptions = [...reading.notes, ...result.report.assumptions];
    const alternatives = [...working(reading.alternatives), ...result.report.alternatives];
    return {
      result: { ...result, report: { ...result.report, sure: reading.isSure, assumptions, alternatives } },
      understood,
    };
  }
  const field = result.field ?? '';
  const marked =
    result.span ??
    (parts.length > 1
      ? parts[OPTION_NAMES.indexOf(field.replace('deal', ''))]
      : result.code === 'missing'
        ? undefined
        : reading.spans.get(field));
  // A reader may mark a place with the whole value that stands there.
  const span = marked && { start: marked.start, end: marked.end };
  const suggestions = working([
    ...result.suggestions,
    ...(result.code === 'missing' || result.code === 'conflict' ? reading.repairs : []),
  ]);
  const [only, other] = question.deals;
  const said = only && !other && result.code === 'missing' ? sayUnderstood(only, new Formatter(question.style)) : '';
  return {
    result: { ...result, ...(said && { understood: said }), text: reading.text, span, suggestions },
    understood,
  };
}

export function answerText(text: string, options: CalculateOptions = {}): Answer {
  const settings = readOptions(options);
  const read = (question: string): Understanding => readText(question, settings);
  return answerFrom(read(text), read);
}

export function reportOf(result: Solved | Problem): Report | Problem {
  return isProblem(result) ? result : result.report;
}

/** Answers a question, given in words or as a value. Bad input gives a Problem; nothing is thrown. */
export function calculate(input: string | Question, options: CalculateOptions = {}): Report | Problem {
  if (typeof input === 'string') return reportOf(answerText(input, options).result);
  const fault = faultInQuestion(input);
  return fault === undefined ? reportOf(solve(input)) : problem('unreadable', `That is not a Question: see ${fault}.`);
}
