import type { Description } from '../../deals/kind.js';
import { isOfType, type Slot, type SlotType } from '../../deals/slots/slot.js';
import { afterWords, amount, date, dates, matchValue, percent, run, signedAmount, year } from '../exact/slot-values.js';
import { matchSpacing } from '../values/frequencies.js';
import { keyAt, matchTerm, type Scope } from '../values/quantities.js';
import { PERIODS } from '../values/units.js';
import type { Match } from '../values/value.js';

export interface Fill {
  slot: string;
  value: unknown;
  /** It had no label, so it goes where there is room. */
  isBare?: boolean;
}

/** One way to take the tokens up to `next`. */
export interface Piece {
  next: number;
  fills: Fill[];
  isName?: boolean;
  /** The slot whose label stood after its value. */
  trails?: Slot;
  /** The index of the "monthly" in "6% monthly". */
  adverbAt?: number;
}

const JOINING = new Set([',', ';', 'and', 'with', 'i']);
/** A label that ends in one of these never follows its value. */
const LEADING = /(?:^| )(?:at|@|in|for|over|to|->|from|of|(?<!add )on|per|after|as|with|repay|\/)$/;

function isAmount({ type }: Slot): boolean {
  return type.name === 'amount' || type.name === 'gain';
}

export function labelsOf({ word, synonyms = [] }: Slot): string[] {
  return word === undefined ? [...synonyms] : [word, ...synonyms];
}

/** The exact grammar's value, or one of the few other spellings that notation allows. */
function valueAt(type: SlotType<unknown>, scope: Scope, at: number, isOwnWord: boolean): Match<unknown> | undefined {
  if (type.name === 'percent' || type.name === 'yearly percent') {
    const found = percent(scope, at);
    const per = found && matchSpacing(scope.tokens, found.next);
    if (found && per?.said === 'per' && per.value === 'annually') return { item: found.item, next: per.next };
    // "fee 1%" is paid once, but an expense ratio is yearly without saying so.
    return type.name === 'yearly percent' && isOwnWord ? undefined : found;
  }
  const exact = matchValue(type, scope, at);
  if (exact) return exact;
  if (type.name === 'amount' && at === 0) {
    const paidOut = signedAmount(scope, at);
    return paidOut?.item.sign === '-' ? { item: paidOut.item.value, next: paidOut.next } : undefined;
  }
  const spacing = type.name === 'spacing' && keyAt(scope, at) !== 'a' ? matchSpacing(scope.tokens, at) : undefined;
  if (spacing && isOfType(type, spacing.value)) return { item: spacing.value, next: spacing.next };
  if (type.name !== 'term') return undefined;
  const worded = LEADING.test(keyAt(scope, at - 1)) ? matchTerm(scope, at, undefined) : undefined;
  return worded ? { item: worded.item.term, next: worded.next } : dates(scope, at);
}

function slotOfType({ slots }: Description, name: string): string | undefined {
  return Object.keys(slots).find((id) => slots[id]?.type.name === name);
}

/** "6% monthly" is how the rate compounds. Where there are payments, "6% annually" only says that it is a yearly rate. */
function withAdverb(kind: Description, piece: Piece, { item, next }: Match<unknown>, scope: Scope): Piece {
  const compounding = slotOfType(kind, 'compounding');
  const hasPeriod = PERIODS.has(keyAt(scope, piece.next - 1));
  if (!compounding || (kind.slots.frequency && hasPeriod)) return piece;
  if (kind.slots.frequency && item === 'annually') return { ...piece, next };
  return { ...piece, next, fills: [...piece.fills, { slot: compounding, value: item }], adverbAt: piece.next };
}

/** Takes in the "a month" or "monthly" that follows a value. Nothing, if the value recurs and its slot cannot. */
function withSpacing(kind: Description, slot: Slot, piece: Piece, scope: Scope): Piece[] {
  const spacing = matchSpacing(scope.tokens, piece.next);
  if (!spacing) return [piece];
  const { value, next } = spacing;
  if (slot.rhythm) return [{ ...piece, next, fills: [...piece.fills, { slot: slot.rhythm, value }] }];
  if (spacing.said !== 'adverb' || (isAmount(slot) && piece.fills[0]?.isBare)) return [];
  return [slot.type.name === 'rate' ? withAdverb(kind, piece, { item: value, next }, scope) : piece];
}

/** "simple interest 900" asks as "interest 900" does. */
function isAtTheStart(scope: Scope, at: number): boolean {
  return at === 0 || (at === 1 && /^(?:simple|compound)$/.test(keyAt(scope, 0)));
}

function labelled(kind: Description, id: string, slot: Slot, scope: Scope, at: number): Piece[] {
  return labelsOf(slot).flatMap((label) => {
    const end = slot.isOftenAsked && isAtTheStart(scope, at) ? undefined : afterWords(scope, at, label);
    if (end === undefined) return [];
    const found = valueAt(slot.type, scope, /^[=:]$/.test(keyAt(scope, end)) ? end + 1 : end, label === slot.word);
    return found ? withSpacing(kind, slot, { next: found.next, fills: [{ slot: id, value: found.item }] }, scope) : [];
  });
}

/** "4.5% coupon", "200 a month extra". */
function trailed(kind: Description, id: string, slot: Slot, scope: Scope, at: number): Piece[] {
  const labels = labelsOf(slot).filter(
    (label) => !LEADING.test(label) && !(label === '+' && slot.type.name === 'gain'),
  );
  const found = labels.length > 0 && slot.type.name !== 'choice' ? valueAt(slot.type, scope, at, false) : undefined;
  if (!found) return [];
  const [value] = slot.rhythm
    ? withSpacing(kind, slot, { next: found.next, fills: [{ slot: id, value: found.item }] }, scope)
    : [{ next: found.next, fills: [{ slot: id, value: found.item }] }];
  return labels.flatMap((label) => {
    const next = value && afterWords(scope, value.next, label);
    return value && next !== undefined ? [{ ...value, next, trails: slot }] : [];
  });
}

function bare(kind: Description, id: string, slot: Slot, scope: Scope, at: number): Piece[] {
  // "monthly" by itself is how often the payments come; after a term, it can be how the rate compounds.
  const isAfterTerm = slot.type.name === 'compounding' && matchTerm(scope, at - 2, undefined)?.next === at;
  // In "monthly rate 2%" it is said of the rate.
  const isHowOften = slot === kind.slots.frequency && !/^(?:rate|interest)$/.test(keyAt(scope, at + 1));
  const isOpen = slot.word === undefined || slot.isLabelOptional || isHowOften || isAfterTerm;
  const found = isOpen ? valueAt(slot.type, scope, at, false) : undefined;
  // In "for 2 years then 5% for 3 years", the last length is not the whole term.
  if (!found || (slot.type.name === 'changes' && keyAt(scope, found.next) === 'for')) return [];
  return withSpacing(kind, slot, { next: found.next, fills: [{ slot: id, value: found.item, isBare: true }] }, scope);
}

/** "48 payments of 512". */
function counted(kind: Description, scope: Scope, at: number): Piece[] {
  const found = run(scope, at);
  const count = slotOfType(kind, 'count');
  const [id, slot] = Object.entries(kind.slots).find(([, each]) => each.rhythm && each.isLabelOptional) ?? [];
  if (!found || !count || !id || !slot) return [];
  const fills = [
    { slot: id, value: found.item.amount },
    { slot: count, value: found.item.count },
  ];
  return withSpacing(kind, slot, { next: found.next, fills }, scope);
}

function dated(scope: Scope, at: number): Match<{ amount: number; when: string | number }> | undefined {
  const found = amount(scope, at);
  const read = { on: date, in: year }[found ? keyAt(scope, found.next) : ''];
  const when = found && read?.(scope, found.next + 1);
  return found && when && { item: { amount: found.item, when: when.item }, next: when.next };
}

/** "220000 in 1998 270000 in 2003", for a kind whose two ends take amounts with no label. */
function twoEnds(kind: Description, scope: Scope, at: number): Piece[] {
  const first = dated(scope, at);
  const second = first && dated(scope, first.next + (/^(?:,|to|->)$/.test(keyAt(scope, first.next)) ? 1 : 0));
  const [start, end] = Object.entries(kind.slots).filter(
    ([, each]) => isAmount(each) && each.isLabelOptional && !each.rhythm,
  );
  const term = slotOfType(kind, 'term');
  if (!first || !second || !start || !end || !term) return [];
  const [early, late] = first.item.when <= second.item.when ? [first.item, second.item] : [second.item, first.item];
  const between =
    typeof early.when === 'string' ? { from: early.when, to: late.when } : { fromYear: early.when, toYear: late.when };
  const fills = [
    { slot: start[0], value: early.amount },
    { slot: end[0], value: late.amount },
    { slot: term, value: between },
  ];
  return [{ next: second.next, fills }];
}

export function namesOf({ lead, names = [] }: Description): string[] {
  return lead ? [lead, ...names] : names;
}

function words(kind: Description, scope: Scope, at: number): Piece[] {
  const [names, implies = {}] = [namesOf(kind), kind.implies];
  const pieces = [...new Set([...names, ...Object.keys(implies)])].flatMap((name): Piece[] => {
    const next = afterWords(scope, at, name);
    const fills = Object.entries(implies[name] ?? {}).map(([slot, value]) => ({ slot, value }));
    return next === undefined ? [] : [{ next, fills, isName: names.includes(name) }];
  });
  const isLastMark = at === scope.tokens.length - 1 && /^[?.]$/.test(keyAt(scope, at));
  return JOINING.has(keyAt(scope, at)) || isLastMark ? [...pieces, { next: at + 1, fills: [] }] : pieces;
}

/** Every way to take the tokens at `at`. They are in order, so that a label takes the value after it if it can. */
export function piecesAt(kind: Description, scope: Scope, at: number): Piece[] {
  // "annual" describes the word after it, as in annual fee, and so makes a sentence.
  if (scope.tokens.some(({ key }, i) => key === 'annual' && scope.tokens[i + 1]?.kind === 'word')) return [];
  const slots = Object.entries(kind.slots).filter(([, { type }]) => type.name !== 'own');
  const each = (read: typeof bare): Piece[] => slots.flatMap(([id, slot]) => read(kind, id, slot, scope, at));
  const isNumber = scope.tokens[at]?.kind === 'number';
  return [
    ...each(labelled),
    ...(isNumber ? [...counted(kind, scope, at), ...twoEnds(kind, scope, at)] : []),
    ...each(bare),
    ...each(trailed),
    ...words(kind, scope, at),
  ];
}
