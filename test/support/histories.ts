import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export function seededRandom(seed: number) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return () => uniformFloat64(generator);
}

/** An account that earns `rate`, with deposits and withdrawals mixed, and is emptied at the end. */
export function accountHistory(count: number, rate: number, random: () => number) {
  const gap = Math.max(1, Math.round(7_300 / count));
  const [days, amounts] = [[0], [-10_000]];
  let balance = 10_000;
  for (let i = 1; i < count; i += 1) {
    // Past 15,000 flows there are several a day, as in a busy account.
    const elapsed = count > 15_000 ? Number(random() < 15_000 / count) : 1 + Math.floor(random() * gap);
    balance *= (1 + rate) ** (elapsed / 365);
    const flow =
      i === count - 1 ? balance : Math.round(random() < 0.45 ? random() * balance * 30 : -random() * 300_000) / 100;
    balance -= flow;
    days.push((days[i - 1] ?? 0) + elapsed);
    amounts.push(flow);
  }
  return { days, amounts };
}
