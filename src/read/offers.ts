import type { Question } from '../deals/question.js';
import { isProblem, type Suggestion } from '../report/problem.js';
import { solve } from '../solve.js';
import { spell } from './exact/spell.js';

/** A reading in a plain sentence, with the figure that it gives, and its exact text for a button. */
export function offerOf(question: Question): Suggestion {
  const solved = solve(question);
  if (isProblem(solved)) return { label: solved.message, question: spell(question) };
  const { summary, headline, question: exact } = solved.report;
  const [figure = headline] = /\d[\d.,]*%?/.exec(headline) ?? [];
  return { label: summary.includes(figure) ? summary : `${summary}: ${headline}`, question: exact };
}
