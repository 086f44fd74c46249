import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

const SEED = 2026;

/** The same numbers from 0 to 1 on every run. */
export function seeded(): () => number {
  const generator = xoroshiro128plus(SEED);
  return () => uniformFloat32(generator);
}

export function shuffled<Each>(all: Each[], random: () => number): Each[] {
  return all
    .map((each) => ({ each, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ each }) => each);
}
