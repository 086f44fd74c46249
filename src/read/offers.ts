import { givenSlots } from '../deals/kind.js';
import { type Deal, kindOf } from '../deals/kinds.js';
import type { Question } from '../deals/question.js';
import { valueProblem } from '../deals/slots/check.js';
import { nameOf } from '../deals/slots/slot.js';
import type { Formatter } from '../report/format.js';
import { isProblem, type Suggestion } from '../report/problem.js';
import { solve } from '../solve.js';
import { spell } from './exact/spell.js';

const FIGURES = /\d(?:[\d.,]*\d)?%?/g;

/** A reading in a plain sentence, with the figure that it gives, and its exact text for a button. */
export function offerOf(question: Question): Suggestion {
  const solved = solve(question);
  if (isProblem(solved)) return { label: solved.message, question: spell(question) };
  const { summary, headline, inputs, question: exact } = solved.report;
  const said = question.deals.length > 1 ? inputs.map(({ label, value }) => `${label} ${value}`).join('. ') : summary;
  const [figure = headline] = headline.match(FIGURES) ?? [];
  const isInSight = question.deals.length === 1 && said.match(FIGURES)?.includes(figure);
  return { label: isInSight ? said : `${said}${question.deals.length > 1 ? '.' : ':'} ${headline}`, question: exact };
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
