import * as z from 'zod/mini';
import type { Formatter, Style } from '../report/format.js';
import { isProblem, type Problem, problem } from '../report/problem.js';
import type { Answer, Chart, Figure } from '../report/report.js';
import { finiteOrNull } from './shared/rate.js';
import type { Findings, Solution } from './shared/solution.js';
import { valueProblem } from './slots/check.js';
import { type DealOf, isOfType, type Slots } from './slots/slot.js';

/** What solving found, as far as those outside the kind need to know. */
export interface Worked {
  answer: Answer;
  /** ln(1 + effective annual rate), where the rate was found rather than given. */
  foundForce?: number;
  foundYears?: number;
}

export function foundIn(unknown: string, force: number, years: number): Omit<Worked, 'answer'> {
  return unknown === 'rate' ? { foundForce: force } : unknown === 'term' ? { foundYears: years } : {};
}

/** A kind's own part of a reply. The inputs, the answer and the chart's titles follow from the rest. */
export interface Telling extends Omit<Findings, 'inputs' | 'chart'>, Omit<Solution, 'findings'> {
  inputs?: Figure[];
  drawing: Omit<Chart, 'title' | 'subtitle' | 'style'> & { subtitle?: string };
}

export interface Example {
  asks: string;
  question: string;
  /** The headline that it gets. */
  says: string;
  /** Shown on help's first screen, in this place. */
  rank?: number;
}

export interface Description<Id extends string = string, All extends Slots = Slots> {
  id: Id;
  name: string;
  /** The name of the longer form, which has the rare slots too. */
  longName?: string;
  /** One sentence on what to fill in. */
  guide: string;
  /** Starts its exact text. */
  lead: string;
  /** Other words that name it in notation, in lower case. */
  names?: string[];
  /** Words that fill a slot with no value beside them. */
  implies?: Record<string, Record<string, unknown>>;
  /** Notation that names no kind, and has one amount that this kind could take too, offers it beside the answer. */
  isOfferedUnnamed?: boolean;
  /** The kind whose form it is typed into, if it has none of its own. */
  form?: string;
  /** In the order of its exact text and its form. */
  slots: All;
  examples: Example[];
  /** Texts near to this kind that must not get an answer. */
  mustNotAnswer: string[];
}

/** Something that is seldom true of a real deal, by a name that says what is usual. */
export type Rules<Deal> = Record<string, (deal: Deal, worked: Worked) => unknown>;

interface Definition<Id extends string, All extends Slots, Result extends Worked> extends Description<Id, All> {
  /** Rules of sense. Each returns true if the deal breaks it. */
  rules?: Rules<DealOf<Id, All>>;
  /** Exact text for the slots of the type `own`. */
  head?(deal: DealOf<Id, All>, style: Style): string;
  solve(deal: DealOf<Id, All>, format: Formatter): Result | Problem;
  tell(deal: DealOf<Id, All>, result: Result, format: Formatter): Telling;
}

export interface Kind<Deal = unknown> extends Description {
  /** The names of the rules of sense that a deal breaks. */
  oddities(deal: Deal, worked: Worked): string[];
  schema(): z.ZodMiniObject;
  holds(value: unknown): value is Deal;
  head?(deal: Deal, style: Style): string;
  /** Solves now, and tells only when asked: a reader tries many deals, and tells one. */
  work(deal: Deal, format: Formatter): (Worked & { tell(): Solution }) | Problem;
}

export function givenSlots(slots: Slots, deal: object): [id: string, slot: Slots[string], value: unknown][] {
  const given: [string, Slots[string], unknown][] = [];
  for (const id in slots) {
    const [slot, value]: [Slots[string] | undefined, unknown] = [slots[id], Reflect.get(deal, id)];
    if (slot && value !== undefined) given.push([id, slot, value]);
  }
  return given;
}

function inputsOf(slots: Slots, deal: object, format: Formatter): Figure[] {
  return givenSlots(slots, deal).flatMap(([, slot, given]) => {
    const value = slot.type.show(given, format);
    return value ? [{ label: slot.short ?? slot.label, value }] : [];
  });
}

export function solutionOf(telling: Telling, answer: Answer, inputs: Figure[], format: Formatter): Solution {
  const { drawing, footing, digest, schedule, others, ...told } = telling;
  const chart = { title: told.headline, style: format.style, ...drawing, subtitle: drawing.subtitle ?? told.summary };
  const values = { ...told.values, answer: { name: answer.name, value: finiteOrNull(answer.value) } };
  const findings = { ...told, inputs: told.inputs ?? inputs, chart, values };
  return { findings, footing, digest, schedule, others };
}

export function defineKind<const Id extends string, All extends Slots, Result extends Worked>(
  definition: Definition<Id, All, Result>,
): Kind<DealOf<Id, All>> & { id: Id } {
  const { solve, tell, rules = {}, ...described } = definition;
  const { id, slots } = definition;
  const slotsOf = Object.entries(slots);
  const required = slotsOf.filter(([, { isRequired }]) => isRequired);
  return {
    ...described,
    oddities: (deal, worked) => Object.keys(rules).filter((name) => rules[name]?.(deal, worked)),
    schema: () =>
      z.object({
        kind: z.literal(id),
        ...Object.fromEntries(
          slotsOf.map(([key, { type, isRequired }]) => [key, isRequired ? type.schema : z.optional(type.schema)]),
        ),
      }),
    holds: (value): value is DealOf<Id, All> => {
      if (typeof value !== 'object' || value === null || !('kind' in value) || value.kind !== id) return false;
      const given = givenSlots(slots, value);
      return (
        given.every(([, slot, each]) => isOfType(slot.type, each)) &&
        required.every(([key]) => given.some(([other]) => other === key))
      );
    },
    work: (deal, format) => {
      const invalid = givenSlots(slots, deal)
        .map(([field, slot, value]) => valueProblem(field, slot, value))
        .find(isProblem);
      const result = invalid ?? solve(deal, format);
      if (isProblem(result)) return result;
      if (Number.isNaN(result.answer.value)) return problem('no_solution', 'No figure fits those values.');
      const { answer, foundForce, foundYears } = result;
      const told = (): Solution =>
        solutionOf(tell(deal, result, format), answer, inputsOf(slots, deal, format), format);
      return { answer, foundForce, foundYears, tell: told };
    },
  };
}
