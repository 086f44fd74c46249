import type { Rules } from '../kind.js';

/** Rules of sense for every deal with regular payments. */
export const PLAN_SENSE: Rules<unknown> = {
  'regular payments seldom make a loss': (_, { foundForce = 0 }) => foundForce < -0.005,
};
