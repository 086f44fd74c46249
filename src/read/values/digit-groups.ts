import { NARROW_SPACE } from '../../report/format.js';
import { isMeasure } from './notation.js';
import { numeralReadings } from './numerals.js';
import type { Reading } from './reading.js';
import { spanOf, type Token } from './tokens.js';

const SHORTEST_SENTENCE = 7;

const NO_BREAK_SPACE = '\u00a0';
const OPEN_ENDED = /^[1-9]\d{0,2}(?:\u202f\d{3})*$/;
const GROUP = /^\d{3}(?:[.,]\d+)?$/;

function splitAtCommas(token: Token): Token[] {
  let start = token.start;
  return token.text.split(',').flatMap((text, i): Token[] => {
    const piece = { ...token, text, key: text, start, end: start + text.length, gap: i === 0 ? token.gap : '' };
    const comma: Token = { kind: 'symbol', text: ',', key: ',', start: start - 1, end: start, gap: '' };
    start = piece.end + 1;
    return i === 0 ? [piece] : [comma, piece];
  });
}

/** Splits lists typed with no spaces, such as 5000,6000,12 or -100,230,-132. */
export function splitCommaLists(tokens: Token[], isFlows: boolean): Token[] {
  const amounts = tokens.filter((token, at) => token.kind === 'number' && !isMeasure(tokens, at));
  const hasBareComma = tokens.some(
    (token, at) => token.key === ',' && !token.gap && tokens[at - 1]?.kind === 'number' && tokens[at + 1]?.gap === '',
  );
  const commasSeparate = isFlows && (amounts.length === 1 || hasBareComma);
  return tokens.flatMap((token) => {
    if (token.kind !== 'number' || !token.text.includes(',')) return [token];
    const readings = numeralReadings(token.text);
    const isNumeral = readings['.'] !== undefined || readings[','] !== undefined;
    const isList = isNumeral
      ? /^\d{4,},[1-9]\d{3,}$/.test(token.text)
      : (isFlows || /^\d{4}/.test(token.text)) && !/,0\d/.test(token.text);
    return commasSeparate || isList ? splitAtCommas(token) : [token];
  });
}

function couldJoin(left: Token | undefined, right: Token): boolean {
  const hasOwnPrefix = right.end - right.start > right.text.length;
  return left?.kind === 'number' && !hasOwnPrefix && OPEN_ENDED.test(left.text) && GROUP.test(right.text);
}

/**
 * Joins digits grouped by spaces. A group that starts with 0 cannot stand alone, so it always
 * joins; any other joins only if the question makes no sense without it.
 */
export function joinSpacedGroups(tokens: Token[], reading: Reading, isFlows: boolean): Token[] {
  // Slack and editors also put no-break spaces between words; then they mean no more than a space.
  const noBreaksGroup = tokens.every(
    (token, at) =>
      token.gap !== NO_BREAK_SPACE || (GROUP.test(token.text) && /^\d{1,3}$/.test(tokens[at - 1]?.text ?? '')),
  );
  const isSpacedStyle = tokens.some((token, at) => token.text.startsWith('0') && couldJoin(tokens[at - 1], token));
  const result: Token[] = [];
  for (const [at, token] of tokens.entries()) {
    const left = result.at(-1);
    const isNoBreak = token.gap === NO_BREAK_SPACE && noBreaksGroup;
    const isCandidate =
      left &&
      !left.endsInCurrency &&
      couldJoin(left, token) &&
      (isNoBreak || (!isFlows && (token.gap === ' ' || token.gap === NO_BREAK_SPACE)));
    const joins = (lead: Token): boolean => {
      const isMillions = lead.isMoney && lead.text.length < 3 && tokens[at + 1]?.text === '000';
      if (token.text.startsWith('0') || isMillions) return true;
      // 100 200 is far more often two amounts than one, unless the question shows otherwise.
      const isPlausible =
        isNoBreak ||
        isSpacedStyle ||
        lead.text.length !== 3 ||
        lead.isMoney ||
        token.isMoney ||
        /[.,]/.test(token.text);
      if (!isPlausible || (!isNoBreak && isMeasure(tokens, at))) return false;
      // In a sentence, words stand between numbers.
      const isSentence = !isFlows && tokens.filter(({ kind }) => kind === 'word').length >= SHORTEST_SENTENCE;
      const digits = `${lead.text} ${token.text}`;
      const joined = reading.choose(isNoBreak ? 'no-break spaces' : `space ${token.start}`, [
        { value: false, label: `${digits} is two numbers`, cost: isNoBreak || isSentence ? 1 : 0 },
        { value: true, label: `${digits} is one number`, cost: isNoBreak || isSentence ? 0 : 1 },
      ]);
      if (!joined) reading.repairs.push(reading.rewrite(spanOf(lead, token), digits.replace(/\s/g, '')));
      return joined;
    };
    if (!isCandidate || !joins(left)) {
      result.push(token);
      continue;
    }
    const text = left.text + NARROW_SPACE + token.text;
    result[result.length - 1] = {
      ...left,
      text,
      key: text,
      end: token.end,
      isMoney: left.isMoney || token.isMoney,
      endsInCurrency: token.endsInCurrency,
    };
    if (!isNoBreak && !token.text.startsWith('0')) reading.note('Spaces group the digits');
  }
  return result;
}
