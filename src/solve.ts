import { compare } from './deals/comparison/compare.js';
import { isDeal } from './deals/kinds.js';
import type { Question } from './deals/question.js';
import type { Solution } from './deals/shared/solution.js';
import { solveDeals } from './deals/solve.js';
import { spell } from './read/exact/spell.js';
import { Formatter } from './report/format.js';
import { isProblem, type Problem } from './report/problem.js';
import type { Report } from './report/report.js';
import type { Schedule } from './report/schedule.js';

/** A report, with the solutions behind it for schedules and digests. */
export interface Solved {
  report: Report;
  solutions: Solution[];
}

/** Solves a question and tells it, with its exact text for buttons and links. */
export function solve(question: Question): Solved | Problem {
  const tellers = solveDeals(question);
  if (isProblem(tellers)) return tellers;
  const solutions = tellers.map((tell) => tell());
  const reports = solutions.map(({ findings, others = [] }, i): Report => {
    const alternatives = others.flatMap(({ label, change }) => {
      const deal = { ...question.deals[i], ...change };
      const other = isDeal(deal) && { ...question, deals: [deal] };
      return other && !isProblem(solveDeals(other)) ? [{ label, question: spell(other) }] : [];
    });
    return {
      ok: true,
      sure: true,
      ...findings,
      alternatives,
      question: spell({ ...question, deals: question.deals.slice(i, i + 1) }),
    };
  });
  if (reports.length === 1 && reports[0]) return { report: reports[0], solutions };
  const findings = compare(solutions, new Formatter(question.style));
  return {
    report: { ok: true, sure: true, ...findings, alternatives: [], options: reports, question: spell(question) },
    solutions,
  };
}

/** One schedule for each deal of an answer. */
export function schedulesOf({ solutions }: Solved): Schedule[] | Problem {
  const schedules = solutions.map((solution) => solution.schedule());
  return schedules.find(isProblem) ?? schedules.filter((schedule): schedule is Schedule => !isProblem(schedule));
}
