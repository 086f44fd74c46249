export interface Line {
  what: string;
  ours: string;
  baseline: string;
  ratio: string;
  target: string;
  isMet: boolean;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export function printRow(cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(cells: string[]): void {
  printRow(cells);
  printRow(cells.map(() => '---'));
}

export function printLine({ what, ours, baseline, ratio, target, isMet }: Line): void {
  printRow([what, ours, baseline, ratio, target, isMet ? 'met' : '**missed**']);
}

/** Different for each `i`, so that no cache can help. */
export function distinctQuestion(i: number): string {
  const kinds = [
    `${5_000 + i} ${6_000 + 2 * i} 12 months`,
    `loan ${15_000 + i} 512/month 48 months`,
    `save ${500 + i}/month 7% 20 years`,
    `pv ${1_000 + i} 6% 10 years`,
  ];
  return kinds[i % kinds.length] ?? '';
}
