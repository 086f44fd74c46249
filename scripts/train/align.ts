import { givenSlots } from '../../src/deals/kind.js';
import { type Deal, kindOf } from '../../src/deals/kinds.js';
import { assemble, keyOfHeld } from '../../src/read/prose/assemble.js';
import { decisionsIn } from '../../src/read/prose/decisions.js';
import type { Placed } from '../../src/read/prose/draft.js';
import { meaningsOf, type Role, rolesOf } from '../../src/read/prose/roles.js';
import { answerKeyOf, workOut } from '../../src/read/prose/search.js';
import type { Found, Sentence } from '../../src/read/prose/sentence.js';
import { Formatter } from '../../src/report/format.js';
import { isProblem } from '../../src/report/problem.js';

/** A label says what the deal is, but not which words gave each value. This finds that out. */

export interface Alignment {
  /** For each value: the roles that it has in the best placements. */
  roles: Set<Role>[];
  flags: Record<string, unknown>;
}

const MOST_PLACEMENTS = 6_000;
const format = new Formatter();

export function keyOfDeals(deals: Deal[]): string | undefined {
  const results = workOut(deals, format);
  return isProblem(results) ? undefined : answerKeyOf(results);
}

/** The period of a rate may come from another word, and so is not compared. */
function looseKeyOf(held: unknown): string {
  const isRate = typeof held === 'object' && held !== null && 'basis' in held && 'value' in held;
  const number = isRate ? held.value : held;
  return typeof number === 'number' ? number.toPrecision(9) : keyOfHeld(held);
}

function couldGive({ role, held, value }: Placed, deal: Deal): boolean {
  const wanted: unknown = Reflect.get(deal, role.id);
  const isLength = role.id === 'term' || role.id === 'count';
  if (wanted === undefined) return isLength && ('term' in deal || 'count' in deal) && !role.sense?.isPart;
  if (!role.sense?.isPart) return looseKeyOf(held) === looseKeyOf(wanted);
  if (typeof held === 'number' && value.type === 'amount' && Array.isArray(wanted) && role.sense.name !== 'for')
    return JSON.stringify(wanted).includes(String(held)) || value.value > 100;
  return true;
}

function optionsOf(found: Found, sentence: Sentence, deals: Deal[]): Placed[] {
  const meanings = meaningsOf(found.value, sentence);
  const [first] = deals;
  return (first ? rolesOf(kindOf(first), meanings) : [])
    .map((role) => ({ ...found, role, held: role.sense && meanings.get(role.sense) }))
    .filter((placed) => !placed.role.slot || deals.some((deal) => couldGive(placed, deal)))
    .reverse();
}

function* placementsOf(options: Placed[][], sofar: Placed[] = []): Generator<Placed[]> {
  const next = options[sofar.length];
  if (!next) yield sofar;
  else for (const placed of next) yield* placementsOf(options, [...sofar, placed]);
}

/** Each slot as the label has it counts most. Then a value is better used as what it looks like than set aside. */
function fitOf(placed: Placed[], made: Deal[], deals: Deal[]): number {
  const matches = deals.flatMap((deal, i) =>
    givenSlots(kindOf(deal).slots, deal).filter(
      ([id, , held]) => keyOfHeld(held) === keyOfHeld(Reflect.get(made[i] ?? {}, id)),
    ),
  );
  const use = ({ role, value }: Placed): number => {
    const isGuess = role.sense?.name || (value.type === 'amount' && role.slot?.type.name === 'count');
    return !role.slot ? 0 : isGuess ? (value.type === 'amount' ? -1 : -0.5) : 1;
  };
  return 10 * matches.length + placed.reduce((sum, each) => sum + use(each), 0);
}

function alignWith(
  sentence: Sentence,
  deals: Deal[],
  key: string,
  flags: Record<string, unknown>,
): Alignment | undefined {
  const [first] = deals;
  if (!first) return undefined;
  const fitted: { placed: Placed[]; made: Deal[]; fit: number }[] = [];
  let tried = 0;
  for (const placed of placementsOf(sentence.values.map((found) => optionsOf(found, sentence, deals)))) {
    tried += 1;
    if (tried > MOST_PLACEMENTS) break;
    const made = assemble(kindOf(first), placed, flags, sentence)?.deals;
    if (made?.length === deals.length) fitted.push({ placed, made, fit: fitOf(placed, made, deals) });
  }
  const right: typeof fitted = [];
  for (const each of fitted.sort((a, b) => b.fit - a.fit).slice(0, 200)) {
    if (each.fit < (right[0]?.fit ?? Number.NEGATIVE_INFINITY)) break;
    if (keyOfDeals(each.made) === key) right.push(each);
  }
  const roles = sentence.values.map((_, i) => new Set(right.flatMap(({ placed }) => placed[i]?.role ?? [])));
  return right.length > 0 ? { roles, flags } : undefined;
}

/** Undefined if no placement of the sentence's values gives the label's answer. */
export function align(sentence: Sentence, deals: Deal[], key: string): Alignment | undefined {
  const [first] = deals;
  if (!first) return undefined;
  const { slots } = kindOf(first);
  const { flags } = decisionsIn(kindOf(first));
  const optionOf = (id: string): unknown =>
    id === 'find'
      ? Reflect.get(first, id)
      : flags
          .find((flag) => flag.id === id)
          ?.options.find(
            (option) => keyOfHeld(option) === keyOfHeld(Reflect.get(deals.find((deal) => id in deal) ?? first, id)),
          );
  const said = [...flags.map(({ id }) => id), 'find'].filter((id) => optionOf(id) !== undefined);
  const flagsOf = (ids: string[]): Record<string, unknown> => Object.fromEntries(ids.map((id) => [id, optionOf(id)]));
  // How often something happens is a value if it can be, and a matter of the words only if it cannot.
  const worded = said.filter((id) => slots[id]?.type.name === 'choice');

  const others = said.filter((id) => !worded.includes(id));
  const tries = [[], ...others.map((id) => [id]), ...(others.length > 1 ? [others] : [])];
  let found: Alignment | undefined;
  for (const ids of tries) found ??= alignWith(sentence, deals, key, flagsOf([...worded, ...ids]));
  return found;
}
