/** A tag names what a weight speaks for, such as the slot `payment`. Sums are kept in arrays, so each has a number. */
const numbers = new Map<string, number>();
const names: string[] = [];

export const MOST_TAGS = 1_024;

export function tagOf(name: string): number {
  const tag = numbers.get(name) ?? names.push(name) - 1;
  if (tag >= MOST_TAGS) throw new Error('There are more tags than the sums have room for');
  numbers.set(name, tag);
  return tag;
}

export function nameOfTag(tag: number): string {
  return names[tag] ?? '';
}
