import type { Kind } from '../../deals/kind.js';
import type { Deal } from '../../deals/kinds.js';
import { keyOfHeld } from './assemble.js';
import { WORDED_KINDS } from './roles.js';
import { tagOf } from './tags.js';

/** Something that the whole sentence decides: the values to choose from, and the tags that score each. */
export interface Decision<Option> {
  options: Option[];
  tags: number[][];
}

function decision<Option>(options: Option[], tagsOf: (option: Option) => string[]): Decision<Option> {
  return { options, tags: options.map((option) => tagsOf(option).map(tagOf)) };
}

/** A deal that we can do, or why it is none: it is other talk, it lacks a value, or it has a twist. */
export const TOPICS = ['deal', 'other', 'missing', 'twist'] as const;
export type Topic = (typeof TOPICS)[number];

export const TOPIC = decision<Topic>([...TOPICS], (topic) => [`(${topic})`]);
export const KIND = decision(WORDED_KINDS, ({ id }) => [`${id}.`]);
export const IS_COMPARED = decision([false, true], (isCompared) => (isCompared ? ['(compared)'] : []));

export function findsOf({ slots }: Kind<Deal>): string[] {
  return slots.find?.type.choices?.map(({ words }) => words) ?? [];
}

const FIGURES = [...new Set(WORDED_KINDS.flatMap(findsOf))];

/** Decided by the question's own words alone. */
export const ASKED = decision(FIGURES, (figure) => [`??${figure.replaceAll(' ', '-')}`]);

/** A slot that words alone can fill, as "simple" and "in advance" do. The first option leaves it empty. */
export interface Flag extends Decision<unknown> {
  id: string;
}

function decisionsOf(kind: Kind<Deal>): { figure: Decision<string>; flags: Flag[] } {
  const flags = Object.entries(kind.slots).flatMap(([id, { type }]) => {
    const implied = Object.values(kind.implies ?? {}).flatMap((fills) => (id in fills ? [fills[id]] : []));
    const values = type.choices?.map(({ value }) => value) ?? implied;
    const tagsOf = (value: unknown): string[] =>
      value === undefined ? [`${id}=`, `${kind.id}.${id}=`] : [`${id}=${keyOfHeld(value)}`.replaceAll(' ', '-')];
    return id === 'find' || values.length === 0 ? [] : [{ id, ...decision<unknown>([undefined, ...values], tagsOf) }];
  });
  const figure = decision(FIGURES, (name) => [`?${name}`, `${kind.id}?${name}`].map((tag) => tag.replaceAll(' ', '-')));
  return { figure, flags };
}

const known = new Map<Kind<Deal>, ReturnType<typeof decisionsOf>>();

/** What there is to decide once the kind is known. */
export function decisionsIn(kind: Kind<Deal>): ReturnType<typeof decisionsOf> {
  const decisions = known.get(kind) ?? decisionsOf(kind);
  known.set(kind, decisions);
  return decisions;
}
