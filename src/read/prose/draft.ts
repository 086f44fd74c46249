import type { Role } from './roles.js';
import type { Found } from './sentence.js';

/** A value in a role, and what its slot gets from it. */
export interface Placed extends Found {
  role: Role;
  held: unknown;
}

/** One deal's slots as they are filled, and what had to be assumed. */
export interface Draft {
  slots: Record<string, unknown>;
  notes: string[];
  /** Days since 1970. */
  today: number;
}

/** Makes what a slot holds from several values. False if they make nothing. */
export type Gatherer = (draft: Draft, id: string, parts: Placed[]) => boolean;
