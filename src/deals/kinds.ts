import { bill } from './bill/kind.js';
import { bond } from './bond/kind.js';
import { charge } from './charge/kind.js';
import { choice } from './choice/kind.js';
import { conversion } from './conversion/kind.js';
import { credit } from './credit/kind.js';
import { factor } from './factor/kind.js';
import { flat } from './flat/kind.js';
import { flows } from './flows/kind.js';
import { formula } from './formula/kind.js';
import { forward } from './forward/kind.js';
import { futures } from './futures/kind.js';
import { income } from './income/kind.js';
import { inflation } from './inflation/kind.js';
import type { Kind } from './kind.js';
import { lease } from './lease/kind.js';
import { loan } from './loan/kind.js';
import { savings } from './savings/kind.js';
import { spreadsheet } from './spreadsheet/kind.js';
import { sum } from './sum/kind.js';

/** In the order of the form's menu and of help. */
const LISTED = [
  sum,
  choice,
  loan,
  savings,
  income,
  flat,
  charge,
  lease,
  factor,
  conversion,
  inflation,
  credit,
  bond,
  bill,
  futures,
  forward,
  flows,
  spreadsheet,
  formula,
];

type DealIn<Each> = Each extends { holds(value: unknown): value is infer Held } ? Held : never;
export type Deal = DealIn<(typeof LISTED)[number]>;

export const KINDS: Kind<Deal>[] = LISTED;

/** What stands for a question of which nothing was understood. Its form is the first. */
export const NO_DEAL: Deal = { kind: sum.id };

export function kindOf({ kind }: Pick<Deal, 'kind'>): Kind<Deal> {
  return KINDS.find(({ id }) => id === kind) ?? sum;
}

export function isDeal(value: unknown): value is Deal {
  return KINDS.some((kind) => kind.holds(value));
}

/** The deal with these slots empty, or as it is if it cannot do without them. */
export function without(deal: Deal, ids: (string | undefined)[]): Deal {
  const rest = Object.fromEntries(Object.entries(deal).filter(([id]) => !ids.includes(id)));
  return isDeal(rest) ? rest : deal;
}
