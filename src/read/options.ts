import { flows } from '../deals/flows/kind.js';
import type { Flows } from '../deals/flows/slots.js';
import { gatherFlows } from './listed-flows.js';
import { adoptNotation } from './notation/adopt.js';
import { isOwnWord, withoutLittleWords } from './notation/loosely.js';
import { readAs } from './notation/read-notation.js';
import { classesOf, stemOf } from './prose/word-classes.js';
import type { Reading } from './values/reading.js';
import { scan, scopeOf } from './values/scan.js';
import type { Token } from './values/tokens.js';
import type { Rows } from './values/value.js';

/** The words that go with a list or a table of cash flows, such as "monthly, NPV at 8%". */

export function mayChangeTheDeal({ key }: Token): boolean {
  return classesOf(stemOf(key)).includes('unless');
}

/** They are read as notation, and any other word is passed over. */
export function readOptions(tokens: Token[], reading: Reading): Flows {
  const none: Flows = { kind: 'flows', amounts: [] };
  const scope = scopeOf(withoutLittleWords(tokens), reading, true);
  const passesOver = (token: Token): boolean =>
    token.kind !== 'number' && token.kind !== 'date' && !isOwnWord(flows, token) && !mayChangeTheDeal(token);
  const noted = readAs(flows, scope, none, { passesOver });
  const options = noted && adoptNotation(noted, scope);
  if (flows.holds(options)) return options;
  const stray = scope.tokens.find(mayChangeTheDeal) ?? scope.tokens.findLast(({ kind }) => kind === 'number');
  const message = stray
    ? `I can't tell where ${reading.quote(stray)} belongs.`
    : 'Give each option once, with its value.';
  reading.refuse('ambiguous', message, stray);
  return none;
}

export function withRows(options: Flows, rows: Rows): Flows {
  return { ...options, ...rows, frequency: options.frequency ?? rows.frequency };
}

export function readList(tokens: Token[], reading: Reading): Flows {
  const { rows, rest } = gatherFlows(scan(tokens, reading, true), reading);
  const own = tokens.filter(({ start }) => rest.some((item) => start >= item.start && start < item.end));
  return withRows(readOptions(own, reading), rows);
}
