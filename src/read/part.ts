import type { Deal } from '../deals/kinds.js';

/** What was made of a text, or of one side of a "vs". Nothing is written to the `Reading` until it is adopted. */
export interface Part {
  deals: Deal[];
  reply: 'sure' | 'likely' | 'ask';
  adopt?(): void;
}
