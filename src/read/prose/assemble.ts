import type { Kind } from '../../deals/kind.js';
import type { Deal } from '../../deals/kinds.js';
import { termYears } from '../../deals/shared/term.js';
import { TERM } from '../../deals/slots/types.js';
import { LIMITS } from '../../limits.js';
import type { Draft, Placed } from './draft.js';
import { GATHERERS } from './gather.js';
import { spacingOf } from './senses.js';
import type { Sentence } from './sentence.js';

/** Equal for two values that say the same, as 5 years and 60 months do. */
export function keyOfHeld(held: unknown): string {
  if (typeof held !== 'object' || held === null) return String(held);
  const term = 'parts' in held ? TERM.schema.safeParse(held).data : undefined;
  return term ? `${termYears(term).toPrecision(9)} years` : JSON.stringify(held);
}

function bySlot(placed: Placed[]): Map<string, Placed[]> {
  const groups = new Map<string, Placed[]>();
  for (const each of placed) groups.set(each.role.id, [...(groups.get(each.role.id) ?? []), each]);
  return groups;
}

function fill({ slots }: Draft, id: string, held: unknown): boolean {
  slots[id] ??= held;
  return slots[id] === held || keyOfHeld(slots[id]) === keyOfHeld(held);
}

function fillAll(draft: Draft, placed: Placed[]): boolean {
  for (const { value, role, held } of placed) {
    const [rhythm, spacing] = [
      role.slot?.rhythm,
      role.sense?.isPart && value.type === 'term' ? undefined : spacingOf(value),
    ];
    if (!role.sense?.isPart && !fill(draft, role.id, held)) return false;
    if (rhythm && spacing && !fill(draft, rhythm, spacing)) return false;
  }
  return [...bySlot(placed.filter(({ role }) => role.sense?.isPart))].every(([id, parts]) =>
    GATHERERS[parts[0]?.role.slot?.type.name ?? 'own']?.(draft, id, parts),
  );
}

/**
 * A slot that is given two values makes two deals. They share what is said once, but for a fee or a compounding, which
 * belongs to the deal that was last spoken of.
 */
function split(placed: Placed[]): Placed[][] | undefined {
  const groups = [...bySlot(placed.filter(({ role }) => !role.sense?.isPart)).values()];
  const differing = groups.filter(
    (group) => group.length > 1 && new Set(group.map(({ held }) => keyOfHeld(held))).size > 1,
  );
  const [first] = differing.toSorted((a, b) => (a[0]?.at ?? 0) - (b[0]?.at ?? 0));
  if (!first) return [placed];
  if (first.length > LIMITS.comparedDeals || differing.some(({ length }) => length !== first.length)) return undefined;
  const ownerOf = (each: Placed): number | undefined => {
    const group = differing.find((others) => others.includes(each));
    if (group) return group.indexOf(each);
    const isOwn = each.role.slot?.field === 'extras' || each.role.slot?.type.name === 'compounding';
    const last = first.findLastIndex(({ at }) => at < each.at);
    return isOwn && last >= 0 ? last : undefined;
  };
  return first.map((_, i) => placed.filter((each) => (ownerOf(each) ?? i) === i));
}

/** The deal, or the deals to compare, that placed values make. `flags` fill the slots that no value does. */
export function assemble(
  kind: Kind<Deal>,
  placed: Placed[],
  flags: Record<string, unknown>,
  { items, reading }: Sentence,
): { deals: Deal[]; notes: string[] } | undefined {
  const notes: string[] = [];
  const deals: Deal[] = [];
  const sides = split(placed.filter(({ role }) => role.slot)) ?? [];
  // Of deals that are compared, "simple" is said of the one whose own value stands nearest.
  const isOf = (own: Placed[], [id, value]: [string, unknown]): boolean => {
    const words = sides.length > 1 && kind.slots[id]?.type.choices?.find((choice) => choice.value === value)?.words;
    const at = words ? items.findIndex((item) => item.type === 'word' && item.key === words) : -1;
    if (at < 0) return true;
    const unshared = placed.filter((each) => sides.filter((side) => side.includes(each)).length === 1);
    const [nearest] = unshared.sort((a, b) => Math.abs(a.at - at) - Math.abs(b.at - at));
    return !nearest || Math.abs(nearest.at - at) > 3 || own.includes(nearest);
  };
  for (const own of sides) {
    const draft: Draft = { slots: {}, notes, today: reading.today };
    const ownFlags = Object.fromEntries(Object.entries(flags).filter((flag) => isOf(own, flag)));
    const deal = fillAll(draft, own) && { kind: kind.id, ...ownFlags, ...draft.slots };
    if (!kind.holds(deal)) return undefined;
    deals.push(deal);
  }
  return deals.length > 0 ? { deals, notes } : undefined;
}
