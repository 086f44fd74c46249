import type { Token } from './tokens.js';
import { MAGNITUDES, NUMBER_WORDS, PERCENT_POWERS, PERIODS } from './units.js';

interface Spelled {
  value: number;
  next: number;
}

function keyAt(tokens: Token[], at: number): string {
  return tokens[at]?.key ?? '';
}

/** Single letters such as k and m belong to digits, not to words. */
function powerAt(tokens: Token[], at: number): number | undefined {
  const key = keyAt(tokens, at);
  return key.length > 2 ? MAGNITUDES.get(key) : undefined;
}

function isUnitAt(tokens: Token[], at: number): boolean {
  return PERIODS.has(keyAt(tokens, at)) || PERCENT_POWERS.has(keyAt(tokens, at));
}

/** The index after "and a half", "and one-half" or "and half", if that starts at `at`. */
export function afterAndAHalf(tokens: Token[], at: number): number | undefined {
  const half = /^(?:a|one)$/.test(keyAt(tokens, at + 1)) ? at + 2 : at + 1;
  return keyAt(tokens, at) === 'and' &&
    keyAt(tokens, half) === 'half' &&
    (half > at + 1 || !/^an?$/.test(keyAt(tokens, half + 1)))
    ? half + 1
    : undefined;
}

function belowHundred(tokens: Token[], at: number): Spelled | undefined {
  const value = NUMBER_WORDS.get(keyAt(tokens, at));
  if (value === undefined) return undefined;
  const ones = NUMBER_WORDS.get(keyAt(tokens, at + 1)) ?? 0;
  return value >= 20 && ones > 0 && ones < 10 ? { value: value + ones, next: at + 2 } : { value, next: at + 1 };
}

function belowThousand(tokens: Token[], at: number): Spelled | undefined {
  const isArticle =
    keyAt(tokens, at) === 'a' && (keyAt(tokens, at + 1) === 'hundred' || powerAt(tokens, at + 1) !== undefined);
  const lead = isArticle ? { value: 1, next: at + 1 } : belowHundred(tokens, at);
  if (!lead || keyAt(tokens, lead.next) !== 'hundred') return lead;
  const rest = belowHundred(tokens, lead.next + (keyAt(tokens, lead.next + 1) === 'and' ? 2 : 1));
  const hasRest = rest && keyAt(tokens, rest.next) !== 'hundred';
  return hasRest
    ? { value: lead.value * 100 + rest.value, next: rest.next }
    : { value: lead.value * 100, next: lead.next + 1 };
}

const FRACTION = /^(?:(\d+) )?(\( )?([1-9]\d?) \/ (2|3|4|5|8|10|16|32)(?: \)(?<=\( .*))?(?= |$)/;

/** "8 1/2" and "6 (3/4)"; and "1/2" by itself before a unit. "2/10 net 30" is no fraction. */
function fraction(tokens: Token[], at: number): Spelled | undefined {
  if (![1, 2, 3].some((offset) => keyAt(tokens, at + offset) === '/')) return undefined;
  const [shape, whole, , above, below] =
    FRACTION.exec(
      tokens
        .slice(at, at + 6)
        .map(({ key }) => key)
        .join(' '),
    ) ?? [];
  const next = at + (shape?.split(' ').length ?? 0);
  const isCredit = [0, 1].some((offset) => /^(?:net|n)$/.test(keyAt(tokens, next + offset)));
  if (!shape || isCredit || Number(above) >= Number(below) || (!whole && !isUnitAt(tokens, next))) return undefined;
  return { value: Number(whole ?? 0) + Number(above) / Number(below), next };
}

/** "four point two five". */
function withDecimals(tokens: Token[], whole: Spelled): Spelled {
  let [digits, next] = ['', whole.next + 1];
  for (let part = belowHundred(tokens, next); part; part = belowHundred(tokens, next))
    [digits, next] = [digits + part.value, part.next];
  return digits ? { value: Number(`${whole.value}.${digits}`), next } : whole;
}

function spelledNumber(tokens: Token[], at: number): Spelled | undefined {
  const token = tokens[at];
  if (
    token?.key === 'half' &&
    /^an?$/.test(keyAt(tokens, at + 1)) &&
    !isUnitAt(tokens, at + 2) &&
    !powerAt(tokens, at + 2)
  )
    return undefined;
  if (token?.key === 'half' && /^an?$/.test(keyAt(tokens, at + 1))) return { value: 0.5, next: at + 2 };
  if (token?.key === 'hundred' && /^(?:per|every|each)$/.test(keyAt(tokens, at - 1)))
    return { value: 100, next: at + 1 };
  const lead =
    token?.kind === 'number' && /^\d+$/.test(token.text)
      ? { value: Number(token.text), next: at + 1 }
      : belowThousand(tokens, at);
  const afterHalf = lead && afterAndAHalf(tokens, lead.next);
  if (lead && afterHalf) return { value: lead.value + 0.5, next: afterHalf };
  if (!lead || token?.kind === 'number') return undefined;
  if (keyAt(tokens, lead.next) === 'point') return withDecimals(tokens, lead);

  let total: Spelled = { value: 0, next: at };
  let lastPower = Number.POSITIVE_INFINITY;
  for (let group: Spelled | undefined = lead; group; group = belowThousand(tokens, total.next)) {
    const power = powerAt(tokens, group.next) ?? 0;
    // "five thousand six thousand" is two numbers, and so is "five thousand twelve months".
    if (power >= lastPower || (group !== lead && power === 0 && isUnitAt(tokens, group.next))) break;
    total = { value: total.value + group.value * 10 ** power, next: group.next + (power > 0 ? 1 : 0) };
    lastPower = power;
  }
  return total;
}

/** Turns "twelve", "two and a half", "8 1/2" and "five thousand" into number tokens. */
export function spellOutNumbers(tokens: Token[]): Token[] {
  const result: Token[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[at]) {
    const spelled = fraction(tokens, at) ?? spelledNumber(tokens, at);
    const text = String(spelled?.value);
    result.push(
      spelled
        ? {
            ...token,
            kind: 'number',
            text,
            key: text,
            isSpelled: true,
            end: tokens[spelled.next - 1]?.end ?? token.end,
          }
        : token,
    );
    at = spelled?.next ?? at + 1;
  }
  return result;
}
