import { execFileSync } from 'node:child_process';
import { type Line, median } from './report.js';

export function startUpLines(): Line[] {
  const time = (...args: string[]): number => {
    const startedAt = performance.now();
    execFileSync(process.execPath, args, { env: {} });
    return performance.now() - startedAt;
  };
  const rounds = Array.from({ length: 31 }, () => ({
    theirs: time('-e', '0'),
    ours: time('dist/cli.js', '5000 6000 12 months'),
  }));
  const [ours, theirs] = [median(rounds.map((round) => round.ours)), median(rounds.map((round) => round.theirs))];
  return [
    {
      what: 'One answer on the command line',
      ours: `${ours.toFixed(0)} ms`,
      baseline: `${theirs.toFixed(0)} ms`,
      ratio: `${(ours / theirs).toFixed(1)}×`,
      target: 'within 3×',
      isMet: ours <= 3 * theirs,
    },
  ];
}
