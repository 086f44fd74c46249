/** What the calculator accepts. The table in docs/operations.md repeats these for people. */
export const LIMITS = {
  questionCharacters: 1_000,
  /** The words that go with a file, which must fit in a button beside its summary. */
  optionCharacters: 200,
  /** In one deal that is not a list of flows. Each can multiply the readings to try. */
  numbersInDeal: 20,
  flowsCharacters: 2_000_000,
  years: 1_000,
  largestAmount: 1e15,
  smallestAmount: 1e-9,
  /** As a fraction: 1,000,000%. */
  rate: 10_000,
  flows: 50_000,
  /** More rates than this is noise, and would not fit in a message. */
  ratesShown: 24,
  comparedDeals: 5,
  scheduleRows: 50_001,
  fileBytes: 10 * 1024 * 1024,
  unpackedBytes: 40 * 1024 * 1024,
  tableRows: 200_000,
  tableColumns: 200,
} as const;
