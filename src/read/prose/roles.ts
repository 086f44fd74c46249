import type { Kind } from '../../deals/kind.js';
import { type Deal, KINDS } from '../../deals/kinds.js';
import { isOfType, type Slot } from '../../deals/slots/slot.js';
import type { Value } from '../values/value.js';
import { SENSES, type Sense } from './senses.js';
import type { Sentence } from './sentence.js';
import { tagOf } from './tags.js';

/** What a value does in a kind of deal: it goes into a slot in some sense. With no slot, it is set aside. */
export interface Role {
  /** The same in every kind that has the slot, so that what is learned of one kind helps the others. */
  name: string;
  id: string;
  slot?: Slot;
  sense?: Sense;
  /** The weights that count for it in any kind, and then in its own. */
  sharedTags: number[];
  tags: number[];
}

/** The kinds that words can give. The others are a spreadsheet's formulas. */
export const WORDED_KINDS: Kind<Deal>[] = KINDS.filter(({ form, head, lead }) => !form && (lead || !head));

function roleOf(kind: Kind<Deal>, id: string, slot?: Slot, sense?: Sense): Role {
  const name = sense?.name ? `${id}:${sense.name}` : id;
  const sharedTags = [tagOf(name), ...(sense?.name && !sense.isPart ? [tagOf(id)] : [])];
  return { name, id, slot, sense, sharedTags, tags: [...sharedTags, tagOf(`${kind.id}.${id}`)] };
}

function suits(sense: Sense, id: string, slot: Slot): boolean {
  if (!sense.types.includes(slot.type.name)) return false;
  if (sense.name === 'recurring') return slot.rhythm !== undefined;
  if (slot.type.name === 'own') return slot.isRequired === true;
  return sense.name === 'payments' ? id !== 'term' : sense.name !== 'end' || id === 'term';
}

const known = new Map<Kind<Deal>, Role[]>();

function allRolesOf(kind: Kind<Deal>): Role[] {
  const roles = known.get(kind) ?? [
    roleOf(kind, 'aside'),
    ...Object.entries(kind.slots).flatMap(([id, slot]) =>
      SENSES.filter((sense) => suits(sense, id, slot)).map((sense) => roleOf(kind, id, slot, sense)),
    ),
  ];
  known.set(kind, roles);
  return roles;
}

/** What a value holds in each sense that it can have. */
export type Meanings = Map<Sense, unknown>;

export function meaningsOf(value: Value, sentence: Sentence): Meanings {
  const meanings: Meanings = new Map();
  for (const sense of SENSES) {
    const held = sense.held(value, sentence);
    if (held !== undefined) meanings.set(sense, held);
  }
  return meanings;
}

export function rolesOf(kind: Kind<Deal>, meanings: Meanings): Role[] {
  return allRolesOf(kind).filter(
    ({ slot, sense }) =>
      !slot || !sense || (meanings.has(sense) && (!slot.type.choices || isOfType(slot.type, meanings.get(sense)))),
  );
}

const inAnyKind = new Map<string, Role[]>();

/** Each role that a value could have in some kind, once. */
export function anyRolesOf(meanings: Meanings): Role[] {
  const key = SENSES.map((sense) => Number(meanings.has(sense))).join('');
  const roles = inAnyKind.get(key) ?? [
    ...new Map(
      WORDED_KINDS.flatMap(allRolesOf)
        .filter(({ sense }) => !sense || meanings.has(sense))
        .map((role) => [role.name, role]),
    ).values(),
  ];
  inAnyKind.set(key, roles);
  return roles;
}
