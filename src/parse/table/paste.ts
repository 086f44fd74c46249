import { CHOICE_WORDS } from './choices.js';

const KEYWORD = /^(?:(?:cash ?)?flows?|x?irr|npv)\b:?/i;
const PERCENT = String.raw`-?[\d.,]+ ?%(?: (?:effective|nominal|apy|aer|ear|p\.a\.|(?:a|per) (?:year|half-year|quarter|month|fortnight|week|day)))?`;
const OFTEN = '(?:annually|yearly|semi-annually|quarterly|monthly|fortnightly|weekly|daily|continuously)';
const OPTION = String.raw`(?:${CHOICE_WORDS}|(?:compounded )?${OFTEN}|(?:at|inflation|tax|fee) ${PERCENT}|fee \S*\d\S*|format [a-z]+)`;
const LEADING = new RegExp(String.raw`^(?:[ ,]*${OPTION}(?=[\s,:]|$))*[ ,:]*\n?`, 'i');
const TRAILING = new RegExp(String.raw`(?:[ \n],? ?${OPTION},?)+$`, 'i');

/** A list or table of flows, apart from the words before and after it that say what to do with it. */
export interface Paste {
  options: string;
  body: string;
  isNamed: boolean;
}

export function splitPaste(text: string): Paste {
  const keyword = KEYWORD.exec(text)?.[0] ?? '';
  // "Cash flow" followed by a tab or a comma and a word is a header's first cell.
  const isNamed = keyword !== '' && !/^[\t,;]\s*\p{L}/u.test(text.slice(keyword.length));
  const rest = isNamed ? text.slice(keyword.length) : text;
  const leading = LEADING.exec(rest.slice(0, 400))?.[0] ?? '';
  const trailing = TRAILING.exec(rest.slice(Math.max(leading.length, rest.length - 300)))?.[0] ?? '';
  return {
    options: `${leading} ${trailing}`.replace(/[\s:]+/g, ' ').trim(),
    body: rest.slice(leading.length, rest.length - trailing.length),
    isNamed,
  };
}

export function joinPaste({ options, body }: Pick<Paste, 'options' | 'body'>): string {
  return `flows ${options}`.trim() + (body.includes('\n') ? '\n' : ' ') + body;
}
